// What build.mjs puts in.
declare const CONVERT_WORKER: string;
declare const PAINT_WORKER: string;

declare module "*.svg" {
  const text: string;
  export default text;
}
declare module "*.xaml" {
  const text: string;
  export default text;
}
