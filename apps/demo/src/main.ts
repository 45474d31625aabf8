import { query } from "./dom";
import { connectAffixes } from "./panels/affixes";
import { connectBytes } from "./panels/bytes";
import { connectMatching } from "./panels/matching";
import { connectWhitespace } from "./panels/whitespace";
import { connectTheme } from "./theme";

connectTheme(query(document, "#theme"));
connectWhitespace(query(document, "#whitespace"));
connectAffixes(query(document, "#affixes"));
connectMatching(query(document, "#matching"));
connectBytes(query(document, "#bytes"));
