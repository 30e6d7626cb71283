/** SipHash-1-3 with a key of zero, which is what `DefaultHasher::new()` computes. */

const wrapped = (n: bigint) => BigInt.asUintN(64, n);
const rotated = (n: bigint, by: bigint) => wrapped(n << by) | (n >> (64n - by));

export function sipHash13(bytes: readonly number[]): bigint {
  const v = [0x736f6d6570736575n, 0x646f72616e646f6dn, 0x6c7967656e657261n, 0x7465646279746573n];
  for (const word of wordsOf(bytes)) {
    v[3] ^= word;
    round(v);
    v[0] ^= word;
  }
  v[2] ^= 0xffn;
  for (let i = 0; i < 3; i++) round(v);
  return v[0] ^ v[1] ^ v[2] ^ v[3];
}

/** The last word is padded with zeros, and ends with the length. */
function wordsOf(bytes: readonly number[]): bigint[] {
  const padding = Array<number>(7 - (bytes.length % 8)).fill(0);
  const view = new DataView(Uint8Array.from([...bytes, ...padding, bytes.length]).buffer);
  return Array.from({ length: view.byteLength / 8 }, (_, i) => view.getBigUint64(8 * i, true));
}

function round(v: bigint[]): void {
  const mix = (a: number, b: number, by: bigint) => {
    v[a] = wrapped(v[a] + v[b]);
    v[b] = rotated(v[b], by) ^ v[a];
  };
  mix(0, 1, 13n);
  v[0] = rotated(v[0], 32n);
  mix(2, 3, 16n);
  mix(0, 3, 21n);
  mix(2, 1, 17n);
  v[2] = rotated(v[2], 32n);
}
