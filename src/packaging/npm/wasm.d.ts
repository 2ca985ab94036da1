// The release writes wasm.js, which is pathflat.wasm in base 64.
declare const base64: string;
export default base64;
