/** Each error in what rustc printed, without the lines in which rustc and cargo count them. */
export function compileErrorsIn(stderr: string): string[] {
  const isError = (text: string) => /^error(?!: (aborting|could not compile))/.test(text);
  return stderr.split(/^(?=error|warning)/m).filter(isError);
}
