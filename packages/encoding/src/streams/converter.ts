/** Turns one input into one output, chunk by chunk. Each kind of stream is a thin layer around one. */
export interface Converter<In, Out> {
  write(chunk: In): Out;
  end(): Out;
}
