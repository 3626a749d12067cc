// Calls to the server.

/** @typedef {{severity: string, file: string, line: number, column: number, message: string, hint: string}} Diagnostic */
/** @typedef {Record<string, string>} Parameters */

/** The server would not do what was asked, or did not answer. */
export class Refusal extends Error {
  /** @param {Diagnostic[]} diagnostics */
  constructor(diagnostics) {
    const first = diagnostics.find((each) => each.severity === "error") ?? diagnostics[0];
    super(first.hint ? `${first.message}; ${first.hint}` : first.message);
    this.diagnostics = diagnostics;
  }
}

/**
 * @param {string} method
 * @param {string} route
 * @param {Parameters} [parameters]
 * @param {BodyInit} [body]
 * @returns {Promise<Response>}
 */
export async function call(method, route, parameters = {}, body) {
  let response;
  try {
    response = await fetch(`${route}?${new URLSearchParams(parameters)}`, { method, body });
  } catch {
    const hint = "your text is kept here; start 'quadrata serve' again";
    throw new Refusal([{ severity: "error", file: "", line: 0, column: 0, message: "Quadrata does not answer", hint }]);
  }
  if (!response.ok) throw new Refusal((await response.json()).diagnostics);
  return response;
}

/**
 * The warnings that came with a picture or a conversion.
 * @param {Response} response
 * @returns {Diagnostic[]}
 */
export function warningsOf(response) {
  return JSON.parse(decodeURIComponent(response.headers.get("Quadrata-Warnings") ?? "[]"));
}
