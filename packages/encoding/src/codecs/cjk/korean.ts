import { type Charset, isBetween, listTable } from "./charset";
import { layouts } from "./layouts";
import { eucKrTable } from "./tables.generated";

export const eucKr: Charset = {
  listCodes: (add) => listTable(eucKrTable, layouts.eucKr, add),
  isLead: (byte) => isBetween(byte, 0x81, 0xfe),
};
