import { type Judge, SEPARATOR } from "./collator";

/** Whether `left` and `right` weigh differently side by side than apart. */
export function interact(judge: Judge, left: string, right: string): boolean {
  // The NUL keeps Firefox from skipping `left` as a common prefix, which hides the end of Breton "c'h".
  return !judge.equal(`\0${left}${right}`, left + SEPARATOR + right);
}

/** Whether none of the UTF-16 units of `run` interacts with another. */
export function areAllApart(judge: Judge, run: string): boolean {
  const units: number[] = [];
  for (let i = 0; i < run.length; i++) units.push(run.charCodeAt(i), SEPARATOR.charCodeAt(0));
  return judge.equal(run, String.fromCharCode(...units));
}

/**
 * Whether the cut between `left` and `right` lies inside a contraction. It does not where `left` keeps its own letters
 * and only colours a sign that follows: the length and repeat marks of kana, and the middle dot of Catalan "l·l".
 */
export function isContraction(judge: Judge, left: string, right: string): boolean {
  return interact(judge, left, right) && !(/^[\p{Lm}\p{P}]/u.test(right) && judge.beginsWith(left + right, left));
}

/**
 * Whether a text element may be the middle of a contraction that neither of its pairs gives away. In CLDR's collations
 * only Tibetan and Myanmar letters do that, and the apostrophe of Breton "c'h".
 */
export function mayBridge(judge: Judge, element: string): boolean {
  return /^[\u0f00-\u109f]/.test(element) || (/^['\u02bc\u2019]/.test(element) && interact(judge, "c", "'h"));
}
