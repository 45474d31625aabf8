;; The kernel for browsers. `pnpm generate` compiles it into src/kernels/builtins.generated.ts.
;;
;; WebAssembly's JS String Builtins read a string, and make one from an array, with no call to JavaScript. SIMD can read
;; neither, so the loops take one unit at a time. They write every unit, and move on only if it stays, so they have no
;; branch to mispredict. $text is never empty. https://github.com/WebAssembly/js-string-builtins
(module
  (type $Units (array (mut i16)))
  (import "wasm:js-string" "length" (func $lengthOf (param externref) (result i32)))
  (import "wasm:js-string" "charCodeAt" (func $charCodeAt (param externref i32) (result i32)))
  (import "wasm:js-string" "intoCharCodeArray" (func $intoArray (param externref (ref null $Units) i32) (result i32)))
  (import "wasm:js-string" "fromCharCodeArray" (func $fromArray (param (ref null $Units) i32 i32) (result (ref extern))))

  ;; A byte for each UTF-16 unit: 0 if it is in the set, and 1 if it stays.
  (memory (export "memory") 1 1)
  ;; As long as BLOCK_LENGTH in src/kernels/kernel.ts.
  (global $block (ref $Units) (array.new_default $Units (i32.const 16384)))

  ;; Writes $unit at $to, and returns where the next unit goes. The build inlines it.
  (func $keep (param $units (ref $Units)) (param $to i32) (param $unit i32) (result i32)
    (array.set $Units (local.get $units) (local.get $to) (local.get $unit))
    (i32.add (local.get $to) (i32.load8_u (local.get $unit))))

  ;; $text without the members, by way of a copy in the array.
  (func (export "removeFromCopy") (param $text externref) (result externref)
    (local $units (ref $Units)) (local $length i32) (local $from i32) (local $to i32)
    (local.set $units (global.get $block))
    (local.set $length (call $intoArray (local.get $text) (local.get $units) (i32.const 0)))
    (loop $next
      (local.set $to (call $keep (local.get $units) (local.get $to)
        (array.get_u $Units (local.get $units) (local.get $from))))
      (local.set $from (i32.add (local.get $from) (i32.const 1)))
      (br_if $next (i32.lt_u (local.get $from) (local.get $length))))
    (if (i32.eq (local.get $to) (local.get $length)) (then (return (local.get $text))))
    (call $fromArray (local.get $units) (i32.const 0) (local.get $to)))

  ;; The same, reading the string itself. Eight units a turn are 1.2 times as fast as one.
  (func (export "removeFromString") (param $text externref) (result externref)
    (local $units (ref $Units)) (local $length i32) (local $from i32) (local $to i32)
    (local.set $units (global.get $block))
    (local.set $length (call $lengthOf (local.get $text)))
    (if (i32.ge_u (local.get $length) (i32.const 8)) (then
      (loop $nextEight
        (local.set $to (call $keep (local.get $units) (local.get $to)
          (call $charCodeAt (local.get $text) (i32.add (local.get $from) (i32.const 0)))))
        (local.set $to (call $keep (local.get $units) (local.get $to)
          (call $charCodeAt (local.get $text) (i32.add (local.get $from) (i32.const 1)))))
        (local.set $to (call $keep (local.get $units) (local.get $to)
          (call $charCodeAt (local.get $text) (i32.add (local.get $from) (i32.const 2)))))
        (local.set $to (call $keep (local.get $units) (local.get $to)
          (call $charCodeAt (local.get $text) (i32.add (local.get $from) (i32.const 3)))))
        (local.set $to (call $keep (local.get $units) (local.get $to)
          (call $charCodeAt (local.get $text) (i32.add (local.get $from) (i32.const 4)))))
        (local.set $to (call $keep (local.get $units) (local.get $to)
          (call $charCodeAt (local.get $text) (i32.add (local.get $from) (i32.const 5)))))
        (local.set $to (call $keep (local.get $units) (local.get $to)
          (call $charCodeAt (local.get $text) (i32.add (local.get $from) (i32.const 6)))))
        (local.set $to (call $keep (local.get $units) (local.get $to)
          (call $charCodeAt (local.get $text) (i32.add (local.get $from) (i32.const 7)))))
        (local.set $from (i32.add (local.get $from) (i32.const 8)))
        (br_if $nextEight (i32.le_u (i32.add (local.get $from) (i32.const 8)) (local.get $length))))))
    (if (i32.lt_u (local.get $from) (local.get $length)) (then
      (loop $next
        (local.set $to (call $keep (local.get $units) (local.get $to)
          (call $charCodeAt (local.get $text) (local.get $from))))
        (local.set $from (i32.add (local.get $from) (i32.const 1)))
        (br_if $next (i32.lt_u (local.get $from) (local.get $length))))))
    (if (i32.eq (local.get $to) (local.get $length)) (then (return (local.get $text))))
    (call $fromArray (local.get $units) (i32.const 0) (local.get $to)))

  ;; $text with U+0020 for the first member of each run, and without the other members.
  ;; $inRun is 1 if a run is already open at its start.
  (func (export "collapse") (param $text externref) (param $inRun i32) (result externref)
    (local $units (ref $Units)) (local $length i32) (local $from i32) (local $to i32)
    (local $unit i32) (local $stays i32) (local $previousStays i32)
    (local.set $units (global.get $block))
    (local.set $length (call $intoArray (local.get $text) (local.get $units) (i32.const 0)))
    (local.set $previousStays (i32.eqz (local.get $inRun)))
    (loop $next
      (local.set $unit (array.get_u $Units (local.get $units) (local.get $from)))
      (local.set $stays (i32.load8_u (local.get $unit)))
      (array.set $Units (local.get $units) (local.get $to) (select (local.get $unit) (i32.const 0x20) (local.get $stays)))
      (local.set $to (i32.add (local.get $to) (i32.or (local.get $stays) (local.get $previousStays))))
      (local.set $previousStays (local.get $stays))
      (local.set $from (i32.add (local.get $from) (i32.const 1)))
      (br_if $next (i32.lt_u (local.get $from) (local.get $length))))
    (call $fromArray (local.get $units) (i32.const 0) (local.get $to))))
