// Highlighting for gabc, which Ace does not know.

const comment = { token: "comment", regex: /%.*$/ };

const RULES = {
  start: [
    { token: "keyword", regex: /^%%\s*$/ },
    comment,
    { token: ["keyword", "text"], regex: /^([\w-]+:)(.*;\s*$)/ },
    { token: "text", regex: /\$./ },
    { token: "constant", regex: /<v>.*?<\/v>|<[^>]*>|\[[^\]]*\]|[{}|]/ },
    { token: "paren", regex: /\(/, next: "notes" },
  ],
  notes: [
    { token: "paren", regex: /\)/, next: "start" },
    comment,
    { token: "constant", regex: /\[[^\]]*\]/ },
    { token: "keyword", regex: /[cf]b?[1-5]|[,;:`^zZ][\d+?-]?/ },
    { defaultToken: "string" },
  ],
};

/** @returns {import("ace-builds").Ace.SyntaxMode} */
export function gabcMode() {
  const { Mode } = ace.require("ace/mode/text");
  const { TextHighlightRules } = ace.require("ace/mode/text_highlight_rules");
  const mode = new Mode();
  mode.HighlightRules = class extends TextHighlightRules {
    $rules = RULES;
  };
  mode.lineCommentStart = "%";
  return mode;
}
