// Ace is loaded by a script tag, as a global.
declare const ace: typeof import("ace-builds");
