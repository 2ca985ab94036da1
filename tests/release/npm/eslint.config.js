import js from "@eslint/js";

// TypeScript knows which names are defined.
export default [js.configs.recommended, { rules: { "no-undef": "off", "no-var": "error", "prefer-const": "error", eqeqeq: "error" } }];
