// The file of saved plans; docs/files.md describes it. Every later release must read version 1.

import { MOST_PLANS, readPlan, Refusal, VERSION } from "./saved_plan.js";

const FORMAT = "wvp-plans";
const MOST_MEGABYTES = 10;
// By which of the first four bytes are zero, or by the byte order mark.
const WIDE_ENCODINGS = [
  [/^(fffe|..00)0000/, (bytes) => fromUtf32(bytes, true)],
  [/^0000(feff|00..)/, (bytes) => fromUtf32(bytes, false)],
  [/^(fffe|..00)/, (bytes) => new TextDecoder("utf-16le").decode(bytes)],
  [/^(feff|00..)/, (bytes) => new TextDecoder("utf-16be").decode(bytes)],
];

/** In ASCII alone, so that no editor's choice of encoding can spoil a name. */
export function fileOf(plans) {
  const content = JSON.stringify({ format: FORMAT, version: VERSION, plans }, null, 2);
  const escaped = (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return new Blob([content.replace(/[^\0-~]/g, escaped), "\n"], { type: "application/json" });
}

/** All the file's `plans`, or a `Refusal`. `guessed` says that the file did not tell its encoding. */
export async function readFile(file, studies) {
  if (file.size > MOST_MEGABYTES * 1e6) throw new Refusal("too_large", { most: MOST_MEGABYTES });
  const bytes = await file.arrayBuffer().catch(() => Promise.reject(new Refusal("not_opened")));
  const { text, guessed, partly } = decoded(new Uint8Array(bytes));
  const { format, version, plans } = parsed(text.trim()) ?? {};
  if (format !== FORMAT) throw new Refusal("foreign");
  if (partly) throw new Refusal("damaged");
  if (!Number.isInteger(version) || version < 1) throw new Refusal("no_version");
  if (version > VERSION) throw new Refusal("newer", { version, known: VERSION });
  if (!Array.isArray(plans) || !plans.length) throw new Refusal("no_plans");
  if (plans.length > MOST_PLANS) throw new Refusal("too_many", { most: MOST_PLANS });
  return { plans: plans.map((entry, index) => numbered(index + 1, () => readPlan(entry, studies))), guessed };
}

function decoded(bytes) {
  const start = [...bytes.slice(0, 4)].map((byte) => byte.toString(16).padStart(2, "0")).join("");
  const [, decode] = WIDE_ENCODINGS.find(([pattern]) => pattern.test(start)) ?? [];
  if (decode) return { text: decode(bytes) };
  try {
    return { text: new TextDecoder("utf-8", { fatal: true }).decode(bytes) };
  } catch {
    // What is partly UTF-8 is in no other encoding.
    const partly = /[^\0-\x7f\ufffd]/.test(new TextDecoder().decode(bytes));
    return { text: new TextDecoder("windows-1252").decode(bytes), guessed: true, partly };
  }
}

/** Browsers have no decoder for it. */
function fromUtf32({ buffer, length }, littleEndian) {
  const numbers = new DataView(buffer);
  const character = (_, index) => String.fromCodePoint(Math.min(numbers.getUint32(4 * index, littleEndian), 0x10ffff));
  return Array.from({ length: length >> 2 }, character).join("");
}

function parsed(text) {
  if (!text) throw new Refusal("empty");
  try {
    return JSON.parse(text);
  } catch {
    const opening = `{"format":"${FORMAT}"`;
    const isOurs = text.includes(`"${FORMAT}"`) || opening.startsWith(text.replace(/\s/g, ""));
    const isClosed = /\][\s,]*\}[^"]*$/.test(text);
    throw new Refusal(!isOurs ? "foreign" : isClosed ? "damaged" : "cut_off");
  }
}

function numbered(number, read) {
  try {
    return read();
  } catch (cause) {
    throw cause instanceof Refusal ? new Refusal("bad_plan", { number, cause }) : cause;
  }
}
