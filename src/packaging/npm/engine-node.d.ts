export { default } from "./engine.js";
