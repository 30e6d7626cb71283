/** A program in a URL's fragment, which a browser sends to no server. Gzip's checksum shows damage. */
import { parseProgram, type Program } from "../program.js";

const prefix = "#program=";
/** A short link can unpack to gigabytes. */
const mostBytes = 4_000_000;

export function isLink(fragment: string): boolean {
  return fragment.length > 1;
}

export async function fragmentOf(program: Program): Promise<string> {
  const json = new Blob([JSON.stringify(program)]);
  const packed = new Response(json.stream().pipeThrough(new CompressionStream("gzip")));
  const bytes = new Uint8Array(await packed.arrayBuffer());
  const base64 = btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return prefix + base64.replaceAll("+", "-").replaceAll("/", "_").replaceAll("=", "");
}

/** Gives nothing for a damaged link. */
export async function programOf(fragment: string): Promise<Program | undefined> {
  if (!fragment.startsWith(prefix)) return undefined;
  try {
    const base64 = fragment.slice(prefix.length).replaceAll("-", "+").replaceAll("_", "/");
    const packed = new Blob([Uint8Array.from(atob(base64), (it) => it.charCodeAt(0))]);
    const json = packed
      .stream()
      .pipeThrough(new DecompressionStream("gzip"))
      .pipeThrough(bounded());
    return parseProgram(await new Response(json).text());
  } catch {
    return undefined;
  }
}

function bounded(): TransformStream<Uint8Array, Uint8Array> {
  let total = 0;
  return new TransformStream({
    transform(chunk, controller) {
      total += chunk.length;
      if (total > mostBytes) throw new RangeError("the program is too large");
      controller.enqueue(chunk);
    },
  });
}
