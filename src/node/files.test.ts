import { positionOf } from "../core/source.js";
import { decode } from "./files.js";

const text = 'p("é😀").\nq.\n';
const utf16 = (content) => Buffer.from(content, "utf16le");

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["UTF-16LE", utf16(`\ufeff${text}`)],
  ["UTF-16BE", utf16(`\ufeff${text}`).swap16()],
  ["UTF-16LE with no mark", utf16(text)],
  ["UTF-16BE with no mark", utf16(text).swap16()],
])("%s gives the clean text", (_name, bytes) => {
  expect(decode("p.dl", bytes).text).toBe(text);
});

test("bytes that do not decode are refused at their place", () => {
  expect.assertions(2);
  try {
    decode("p.dl", Buffer.from('p.\nq("é").', "latin1"));
  } catch (error) {
    expect(error).toMatchObject({ exit: 66, message: "p.dl is not valid UTF-8" });
    expect(positionOf(error.span)).toEqual({ line: 2, column: 4 });
  }
});

test("UTF-32 is named", () => {
  expect(() => decode("p.dl", Buffer.from([0xff, 0xfe, 0, 0, 97, 0, 0, 0]))).toThrow("UTF-32");
});
