// Where a file names its own encoding. The command and the demo both correct that name when they convert a file.

export const MARKUP_START: RegExp = /^\s*<(?:\?|!|(?:html|head|meta|title|link|style|script)[\s>])/i;
export const HTML_NAME: RegExp = /\.[sx]?html?$/i;

/** The tag that ends the head of a page, or that shows XML to be no page. After it, a `meta` tag is content. */
export const END_OF_HEAD: RegExp = /<body[\s>]/i;
export const OTHER_XML: RegExp = /^\s*<\?xml[^<>]*>(?:\s|<\?[^<>]*>|<![^<>]*>)*<(?!html[\s>])[a-z_][^<>]*>/i;

/** The files other than markup that name their own encoding, and where they do. */
export const SOURCES: readonly { name: RegExp; label: RegExp }[] = [
  // https://peps.python.org/pep-0263/, which Ruby follows too
  { name: /\.(?:py[iwx]?|rb)$/i, label: /^((?:[^\r\n]*(?:\r\n?|\n))??[ \t\f]*#.*?coding[:=][ \t]*)([\w.-]+)/ },
  { name: /\.(?:s?css|less)$/i, label: /^(@charset ["'])([\w.:-]+)/ },
  { name: /\.pot?$/i, label: /^("Content-Type: text\/plain; charset=)([\w.:-]+)/m },
];

/** In Ruby, these make strings of bytes, whatever the file is in. */
export const RAW_BYTES: RegExp = /^(?:binary|ascii-8bit)$/i;
