import { decode } from "./encoding.js";
import { positionOf } from "./source.js";

const text = 'p("é😀").\nq.\n';
const utf16 = (content) => Buffer.from(content, "utf16le");

test.each([
  ["UTF-8", Buffer.from(text)],
  ["UTF-8 with a mark", Buffer.from(`\ufeff${text}`)],
  ["CRLF", Buffer.from(text.replaceAll("\n", "\r\n"))],
  ["CR alone", Buffer.from(text.replaceAll("\n", "\r"))],
  ["UTF-16LE", utf16(`\ufeff${text}`)],
  ["UTF-16BE", utf16(`\ufeff${text}`).swap16()],
  ["UTF-16LE with no mark", utf16(text)],
  ["UTF-16BE with no mark", utf16(text).swap16()],
])("%s gives the clean text", (_name, bytes) => {
  expect(decode("p.dl", bytes).text).toBe(text);
});

test("UTF-16 with no mark is told by its last line end, or else by its first character", () => {
  for (const content of ["一\n", "世界\n", "p."]) {
    expect(decode("p.dl", utf16(content)).text).toBe(content);
    expect(decode("p.dl", utf16(content).swap16()).text).toBe(content);
  }
});

test.each([
  ["#!/usr/bin/env -S burn-ref eval\r\np.", "\np."],
  ["#![allow(unused)]\n", "#![allow(unused)]\n"],
  ["#! /* a */ // b\n[allow(unused)]", "#! /* a */ // b\n[allow(unused)]"],
  ['p("\ufffd\r").\n', 'p("\ufffd\r").\n'],
])("%j is read as %j", (saved, clean) => {
  expect(decode("p.rs", Buffer.from(saved)).text).toBe(clean);
});

const latin1 = (content) => Buffer.from(content, "latin1");

test.each([
  ["may be in Latin-1", latin1('p.\r\nq("é").'), 2, 4],
  ["not valid UTF-8", Buffer.concat([Buffer.from("\ufeff% \ufffd\né"), latin1("é.")]), 2, 2],
  ["not valid UTF-8", Buffer.from("p.\n世").subarray(0, -1), 2, 1],
  ["not valid UTF-16LE", utf16("\ufeffp.\nq\ud800."), 2, 2],
  ["UTF-32", latin1("\xff\xfe\0\0a\0\0\0"), 1, 1],
  ["UTF-32", latin1("\0\0\0a"), 1, 1],
  ["a binary file", latin1("\x7fELF\x02\0\0\xff"), 1, 8],
])("the refusal says %j, with the place", (message, bytes, line, column) => {
  expect.assertions(2);
  try {
    decode("p.dl", bytes);
  } catch (error) {
    expect(error).toMatchObject({ exit: 66, message: expect.stringContaining(message) });
    expect(positionOf(error.span)).toEqual({ line, column });
  }
});
