// Run from the repository's root, so that the patterns here start there.
import js from "@eslint/js";
import globals from "globals";

export default [
  { ignores: ["**/target/", "generated/"] },
  js.configs.recommended,
  { rules: { eqeqeq: "error", "no-var": "error", "prefer-const": "error" } },
  { files: ["templates/**/*.js"], languageOptions: { sourceType: "script", globals: globals.browser } },
  { files: ["{.ci,examples,tests}/**/*.{js,mjs,cjs}"], languageOptions: { globals: globals.node } },
  // It hands functions to the browser.
  { files: ["tests/tools/browse_site.mjs"], languageOptions: { globals: globals.browser } },
];
