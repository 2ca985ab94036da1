import js from "@eslint/js";
import typescript from "typescript-eslint";

export default [
  { ignores: ["build*/", "**/bin/", "**/obj/"] },
  js.configs.recommended,
  ...typescript.configs.strict.map((config) => ({ ...config, files: ["src/page/**/*.ts"] })),
  // TypeScript knows which names are defined.
  { rules: { "no-undef": "off", "no-var": "error", "prefer-const": "error", eqeqeq: "error" } },
];
