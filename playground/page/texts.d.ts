// The build reads a program's file as a string.
declare module "*.rs" {
  const text: string;
  export default text;
}
declare module "*.flow" {
  const text: string;
  export default text;
}
declare module "*.burn" {
  const text: string;
  export default text;
}
declare module "*.dl" {
  const text: string;
  export default text;
}
