// What a `DecodeError` tells the user to do. `encoding` reads every byte one way and would garble the UTF-8 in mixed
// input, so it is never advised where the input may have some.

const OR_REPLACE = 'or pass onInvalid: "replace" to lose the bad bytes';

export const NAME_IT = `name the real encoding, with \`encoding\` if no part is UTF-8 or more safely with \`fallback\`, ${OR_REPLACE}`;
export const READ_PARTS = 'pass onInvalid: "fallback" and a `fallback` to read each part in its own encoding';
export const READ_PARTS_OR_REPLACE = `the input may be mixed, so ${READ_PARTS}, ${OR_REPLACE}`;
export const CHECK_BOM = `cut off the BOM if it is wrong, ${OR_REPLACE}`;
export const CHECK_ENCODING = `correct \`encoding\`, ${OR_REPLACE}`;
export const CHECK_FALLBACK = `correct \`fallback\`, ${OR_REPLACE}`;
export const FALLBACK_MISFITS = `\`fallback\` names an encoding that cannot follow ASCII, so pass it as \`encoding\` if all of the input is in it, ${OR_REPLACE}`;
export const FIX_UTF16 = `fix the input there, ${OR_REPLACE}`;
