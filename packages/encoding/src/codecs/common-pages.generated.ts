// pnpm --filter @selvage/encoding generate
// The data is from @exodus/bytes (the WHATWG Encoding Standard's indexes), iconv-lite and codepage.

// For each page, the code points of bytes 0 to 0xFF, packed as unpack.ts describes.
export const windows1252Table = "#T0`ZH#1Y3_X?_XH@;2^eE^fD_\\O_]B_^=#1RF#2_YF262:M2^c?_T<_l1_]B_^=#1RF;#S0";
export const windows1250Table = "#T0`ZH#1Y3#18@;2#1N_\\O_]B_]MDQB7#1_YN262:M2#1`L_l1_]B_]MDQB7#1dJQ2i=#1SI#4UD#4QJ#2f0iA#5SIUD#1R3j0iMSLR?#2U3#1S>S5#1<#1H#14#2G4S68#2B#2@Q<#14#2K#1I#2U3#1S>S5#1<#1H#14#2G4S68#2B#2@Q<#14#2Kg<";
export const windows1251Table = "#T0RP42^Q>]l=]lF@;2XFWG^R=^S0^RM418T6]l<262:M2#1`L^\\A]n2]mO418#1U1U0U;#1X@#2XM#16#46#21U0SF#3SO^\\:^\\3#18U5U04T=+QO";
export const windows1253Table = "#T0`ZH#1Y3_X?_XH@;2#1N#1B#5R1262:M2#1`L#1^?#5^[92#7-1#4^XN#4^Y1#3822#14#14+C-14+Q;-1";
export const iso88591Table = "#X0";
export const windows1254Table = "#T0`ZH#1Y3_X?_XH@;2^eE^fD_\\O_]B_^=#4_\\<262:M2^c?_T<_l1_]B_^=#2R:#Q@UC#<Q4RL#ASM#<Q4RL#1";
export const windows1255Table = "#T0`ZH#1Y3_X?_XH@;2^eE^fD#1B#5R1262:M2^c?_T<#1^?#8W0#5_m5#?R0#5R[B+CRJ+4-7R7+J-2]R82-1";
export const windows1256Table = "#T0`ZH]RK\\iH_X?_XH@;2^eE^fD\\k=\\l0_^=Rc8Q4OR>\\fB262:M2\\fE]WB]Y1\\jB_^=_[B2\\e5#1ZK#8[4#?Z5#48Z4YO+E#1+4<+3#12#1+4#522#2+4#122#12#12#2\\kH2\\cI";
export const windows1257Table = "#T0`ZH#1Y3#18@;2#1N#1B#1_i1QQNQPM#1_f0262:M2#1`L#1^?#1_hEQRH#2-1#3-1#2QP5#1WL#4XO#8S4#1UN#4W1QLRDRK<#2Q4;;#1VJV5HQ8GQ2R:QI4#1>#3R<S1QBQ0#1Q24#1W?RDRK<#2Q4;;#1VJV5HQ8GQ2R:QI4#1>#3R<S1QBQ0#1Q24eF";
export const windows1258Table = "#T0`ZH#1Y3_X?_XH@;2^eE^fD#1B_^=#4_\\<262:M2^c?_T<#1^?_^=#2R:#Q3W;#8oL#3nO#1oB#2fA#7Ne8#4oO#8oL#3nO#1QQ4#2h3#7N__F#1";
export const windows874Table = "#T0`ZH#4X;#;K262:M2#9YQ5+QI-4:+L-4";
export const asciiTable = "#T0-T0";
export const iso88592Table = "#U1`8m8i=#17QJ#2<3<Q:#183#1W;m<iA#17QJfH#1f;3<Q:f6eM3R?#2U3#1S>S5#1<#1H#14#2G4S68#2B#2@Q<#14#2K#1I#2U3#1S>S5#1<#1H#14#2G4S68#2B#2@Q<#14#2Kg<";
export const iso88593Table = "#U1b<k4#2-1k7#2HRLSOQ<#1-1T>#1U7#43#2HRLSOQ<#1-1T>#3-1#1W33#9-1#4Q@#27#4U0O#4-1#1U13#9-1#4Q@#27#4U0OgH";
export const iso88594Table = "#U1`8S8QL#1RKQ6#2R:TKQ0T8#1Q>#2W?m<h7#1RKQ6hF#1f;TKQ0T8QIS8S5TE#6RLR3#1H#13#2Q8QCS:>Q;#5SH#3C4#1VA#6RLR3#1H#13#2Q8QCS:>Q;#5SH#3C4fL";
export const iso88595Table = "#U1RP2+;#14+R1^\\>^\\9+;Qk9Qk>2";
export const iso88596Table = "#U1-3#1-7SPH#1-=N-38-14+I-5<+B-=";
export const iso88597Table = "#U1`Q@2#1Y66#4^c9#3-1^YF#4^Y122#1422#14#14+C-14+Q;-1";
export const iso88598Table = "#U1-1#8]>#?R0#4-Q0_b0]T=+J-2]R82-1";
export const iso88598ITable = "#U1-1#8]>#?R0#4-Q0_b0]T=+J-2]R82-1";
export const iso885910Table = "#U1`8LQ0@3L#1:REU0<Q>#1Q5QO#1T9LQ0@3L#1:REU0<Q>_Y>_ZCQOTE#6RLR3#1H#13#4RN>#4QH#1D#6W1#6RLR3#1H#13#4RN>#4QH#1D#5SE";
export const iso885913Table = "#U1`QJ#32#2_d;#1WL#4XO#4_e<#3_b7#1UN#4W1QLRDRK<#2Q4;;#1VJV5HQ8GQ2R:QI4#1>#3R<S1QBQ0#1Q24#1W?RDRK<#2Q4;;#1VJV5HQ8GQ2R:QI4#1>#3R<S1QBQ0#1Q24_YF";
export const iso885914Table = "#U1_P42#1^_A2^_N#1W<#14W=^>#2^gC^Z<2^_M2^aN2#1Q:RFRCRHR5Y6VM2R7#@^^I#6^_<#6^_7#A1#6^_<#6^_7#1";
export const iso885915Table = "#U4`ZH#1_dG#12#;QH#32#3RG2R:#R1";
export const iso885916Table = "#U1`82SH_fFXK_[K#12#1[>#1YM#122#2VMS<SF_Z0#2_YMW1`H#1\\=2R:8#3WC#18#:DS6#3J#1DQ<#4U?`4#4a=#18#:DS6#3J#1DQ<#4U?`4#1";
export const cp437Table = "#T0\\>S:Q5=47:4625>13R?28QJQORL47B3<RA<SC24`P4_a9[1H<>AQOR=Q0:aU2aV7Q21QEDQ0b]<22Y1R4SJ2G1LQ3<<11TE8R0?OQGSHR429;Q:5;OQH9272G1;2Q@1U3GWH7@8O`lMQ]3Q[8RJQIR0Q`KQ`NQKKQ2F_VD_U?Q1_W8S@`jO`k81[H2aRC`e2`i?`fB`f3`f6iE_lIb^Lb_O";
export const cp850Table = "#T0\\>S:Q5=47:4625>13R?28QJQORL47B3<RA<QHU9S:1[F[1H<>AQOR=Q0:Q13Q21QEDQ0b]<22Y1R4bV523Q=b[DQ3<<b[E6bVF8R0?OQGSHbUAQObY>;Q:5;OQHb\\?THQO;25VBV722bTBGWH7b]KR<b[8bZIHE3R6QOQOTBQO723R8QORK:=8_f<_eA?MU0SM??N4;1b^Lb_O";
export const cp852Table = "#T0\\>S:Q5=4XFV?QOUFU=V:2V5XF[9T4SIW02T;4T>2QH2X9<X@2R7VCS<RGH<>D2W@2V;2VI\\LVKU6[7Q0b]<22Y1R4bV52U@T8bP:Q3<<an32ai88R0?OQGSHbSC2bU>;Q:5;OQHb\\?VJ13T5T8S@WC2TJaoJGWH7bR3HbQ4bZIHEVN28Q@2IWCWFQFW5QOX<ZM=QS03Q7Q2QS1U0SM??QS2f?QA2bT>b_O";
export const ibm866Table = "#T0RQ0+Q?`e422Y1R4SJ2G1LQ3<<11TE8R0?OQGSHR429;Q:5;OQH9272G1;2Q@1U3GWH7@8O`cO+?TKU0TIU0TIU0TAU0QjK`fB`f3`f6`7`W3b_Hb_O";
export const macintoshTable = "#T0\\8244@:<:14414441424142441441:142_b8_fO#2A_gF_fGRBS1#1`W8`VKG`k@`iCQ4`d<#1T<2`kO#1`eJN3_TM_VF`h1Q0Q^NQ\\5Q4SAQKF`fL`X?`[<T3`eEQ0_fF_h;R06Q4WJ2_\\02@292_b3b]6b\\EWB_\\HV@W52S]\\>2S]^1_fC_f68Q4_fK@AD5:225>2SlRFSlRI@23U@i:Q<QRIQRB22QR3QR:3Q7";
export const xMacCyrillicTable = "#T0RQ0+O]o2_fOQn0#1QnA_gF_fGQe0Qe?#1`W8^aOU0_PL_UIU0^lF#1T<2_PM#1SFXA7U0TIU0TKU0TMU03U5QeA`fL`X?`[<T3`eEQ0_fF_h;QfFU0TMU0=]kL2@292_b3_b>^POU0TMU0^[>^a9U03QM+N^UL";
export const koi8RTable = "#T0b`04D8888@@@@T88888+3QW5QX0Qh=2RLQH2`l9aX2aW14:T0bUB22``1``4+>`eO`f2+:b\\5Qj:QK2Q:Q32NQ1Q4I+7Q0M+3I7QD1Q7Q2:736QGQK2Q:Q32NQ1Q4I+7Q0M+3I7QD1Q7Q2:736";
export const koi8UTable = "#T0b`04D8888@@@@T88888+3QW5QX0Qh=2RLQH2`l9aX2aW14:T0bUB22``16``0`_K2``0+4`\\CS5``0+3`eO6`eN`eI2`eN+4`]CX3Qf9Qj:QK2Q:Q32NQ1Q4I+7Q0M+3I7QD1Q7Q2:736QGQK2Q:Q32NQ1Q4I+7Q0M+3I7QD1Q7Q2:736";
export const xUserDefinedTable = "#T0Skh0+SO";

export const commonPages: Readonly<Record<string, string>> = {
  "windows-1252": windows1252Table,
  "windows-1250": windows1250Table,
  "windows-1251": windows1251Table,
  "windows-1253": windows1253Table,
  "iso-8859-1": iso88591Table,
  "windows-1254": windows1254Table,
  "windows-1255": windows1255Table,
  "windows-1256": windows1256Table,
  "windows-1257": windows1257Table,
  "windows-1258": windows1258Table,
  "windows-874": windows874Table,
  "ascii": asciiTable,
  "iso-8859-2": iso88592Table,
  "iso-8859-3": iso88593Table,
  "iso-8859-4": iso88594Table,
  "iso-8859-5": iso88595Table,
  "iso-8859-6": iso88596Table,
  "iso-8859-7": iso88597Table,
  "iso-8859-8": iso88598Table,
  "iso-8859-8-i": iso88598ITable,
  "iso-8859-10": iso885910Table,
  "iso-8859-13": iso885913Table,
  "iso-8859-14": iso885914Table,
  "iso-8859-15": iso885915Table,
  "iso-8859-16": iso885916Table,
  "cp437": cp437Table,
  "cp850": cp850Table,
  "cp852": cp852Table,
  "ibm866": ibm866Table,
  "macintosh": macintoshTable,
  "x-mac-cyrillic": xMacCyrillicTable,
  "koi8-r": koi8RTable,
  "koi8-u": koi8UTable,
  "x-user-defined": xUserDefinedTable,
};
