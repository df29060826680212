import { isUtf8 } from 'node:buffer';

/** The UTF-16 forms without a suffix have a byte-order mark. */
export type Encoding =
  'utf-8' | 'utf-8-bom' | 'utf-16le' | 'utf-16be' | 'utf-16le-bare' | 'utf-16be-bare' | 'windows-1252';

export interface Decoded {
  /** Without a byte-order mark. */
  readonly text: string;
  readonly encoding: Encoding;
}

const BYTE_ORDER_MARK = '\uFEFF';

/** Bytes 0x80 to 0x9F, where Windows-1252 leaves Latin-1. Node's own decoder confuses the two in some releases. */
const WINDOWS_RANGE = '€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ';

/** Reads a file as it was saved. What is neither UTF-16 nor valid UTF-8 is taken for Windows-1252. */
export function decode(bytes: Uint8Array): Decoded {
  const encoding = markedEncoding(bytes);
  if (encoding?.startsWith('utf-16')) {
    const units = Buffer.from(bytes.subarray(0, bytes.length & ~1));
    const text = (encoding.startsWith('utf-16be') ? units.swap16() : units).toString('utf16le');
    return { text: text.startsWith(BYTE_ORDER_MARK) ? text.slice(1) : text, encoding };
  }
  const buffer = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  if (encoding) return { text: buffer.toString('utf8', 3), encoding };
  if (isUtf8(buffer)) return { text: buffer.toString('utf8'), encoding: 'utf-8' };
  const text = buffer.toString('latin1').replace(/[\x80-\x9F]/g, (char) => WINDOWS_RANGE[char.charCodeAt(0) - 0x80]);
  return { text, encoding: 'windows-1252' };
}

/** The inverse of `decode`. A text that Windows-1252 cannot hold is written as UTF-8, so that nothing is lost. */
export function encode(text: string, encoding: Encoding): Uint8Array {
  if (encoding === 'windows-1252') {
    const latin = text.replace(/[\u0100-\uFFFF]/g, (char) => {
      return WINDOWS_RANGE.includes(char) ? String.fromCharCode(0x80 + WINDOWS_RANGE.indexOf(char)) : char;
    });
    return /[\u0100-\uFFFF]/.test(latin) ? Buffer.from(text, 'utf8') : Buffer.from(latin, 'latin1');
  }
  const marked = encoding === 'utf-8' || encoding.endsWith('bare') ? text : BYTE_ORDER_MARK + text;
  if (encoding.startsWith('utf-8')) return Buffer.from(marked, 'utf8');
  const units = Buffer.from(marked, 'utf16le');
  return encoding.startsWith('utf-16be') ? units.swap16() : units;
}

/** The encoding that the first four bytes of a file give away, if they do. */
export function markedEncoding([first, second, third, fourth]: Uint8Array): Encoding | undefined {
  if (first === 0xef && second === 0xbb && third === 0xbf) return 'utf-8-bom';
  if (first === 0xff && second === 0xfe) return 'utf-16le';
  if (first === 0xfe && second === 0xff) return 'utf-16be';
  // Every format that we read starts with two ASCII characters.
  if (first > 0 && second === 0 && third > 0 && fourth === 0) return 'utf-16le-bare';
  if (first === 0 && second > 0 && third === 0 && fourth > 0) return 'utf-16be-bare';
  return undefined;
}
