import js from "@eslint/js";
import globals from "globals";

export default [
  js.configs.recommended,
  { files: ["internal/**/*.js"], languageOptions: { globals: globals.browser } },
  { files: [".ci/*.js"], languageOptions: { globals: globals.node } },
];
