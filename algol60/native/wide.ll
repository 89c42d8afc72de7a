; Reals beyond a double's range, which anything that dies away or spreads out soon comes to.
; protocol.Reals packs each in a NaN, so that no operation in reals.ll need test its operands.
; Here the exponents are taken out, the operation is done near 1, and the exponent is put back.

%split = type {double, i64}            ; a size from 1 up to 2, with its sign; and an exponent
%aligned = type {double, double, i64}  ; two reals, and an exponent that they share

define internal %split @split(double %x) noinline {
  %bits = bitcast double %x to i64
  %is_wide = fcmp uno double %x, 0.0
  %moved = shl i64 %bits, 1
  %holder = select i1 %is_wide, i64 %moved, i64 %bits
  %fraction = and i64 %holder, $FRACTION
  %unsigned_bits = or i64 %fraction, $ONE
  %unsigned = bitcast i64 %unsigned_bits to double
  %signed = call double @llvm.copysign.f64(double %unsigned, double %x)
  %short = trunc i64 %bits to i16
  %packed = sext i16 %short to i64
  %biased = lshr i64 %moved, 53
  %plain = sub i64 %biased, 1023
  %exponent = select i1 %is_wide, i64 %packed, i64 %plain
  %half = insertvalue %split poison, double %signed, 0
  %both = insertvalue %split %half, i64 %exponent, 1
  %is_zero = fcmp oeq double %x, 0.0
  %result = select i1 %is_zero, %split {double 0.0, i64 -100000}, %split %both
  ret %split %result
}

define internal double @power_of_two(i64 %exponent) alwaysinline {
  %biased = add i64 %exponent, 1023
  %bits = shl i64 %biased, 52
  %result = bitcast i64 %bits to double
  ret double %result
}

; x times 2 to the %scale. An underflow is zero, and an overflow an alarm.
define internal double @joined(double %x, i64 %scale) noinline {
  %parts = call %split @split(double %x)
  %signed = extractvalue %split %parts, 0
  %own = extractvalue %split %parts, 1
  %exponent = add i64 %own, %scale
  %above = sub i64 %exponent, $LEAST_PLAIN_EXPONENT
  %is_plain = icmp ule i64 %above, $PLAIN_EXPONENTS
  br i1 %is_plain, label %plain, label %wide
plain:
  %factor = call double @power_of_two(i64 %exponent)
  %product = fmul double %signed, %factor
  ret double %product
wide:
  %fits = icmp sle i64 %exponent, $GREATEST_EXPONENT
  call void @require(i1 %fits)
  %bits = bitcast double %signed to i64
  %sign = and i64 %bits, $SIGN
  %fraction = and i64 %bits, $FRACTION
  %moved = lshr i64 %fraction, 1
  %short = and i64 %exponent, 65535
  %payload = or i64 %moved, %short
  %size = or i64 %payload, $NAN
  %packed_bits = or i64 %size, %sign
  %packed = bitcast i64 %packed_bits to double
  %real = call double @unless_too_small(double %packed)
  %is_lost = icmp slt i64 %exponent, $LEAST_EXPONENT
  %result = select i1 %is_lost, double 0.0, double %real
  ret double %result
}

; In two's complement, the negative of the least real is an underflow.
define internal double @unless_too_small(double %x) alwaysinline {
  %bits = bitcast double %x to i64
  %is_same = icmp eq i64 %bits, $LESS_MINREAL
  %is_lost = and i1 %is_same, $HAS_WIDE
  %result = select i1 %is_lost, double 0.0, double %x
  ret double %result
}

; Beyond 100 places down, only a term's sign can matter.
define internal double @lowered(%split %parts, i64 %shared) alwaysinline {
  %signed = extractvalue %split %parts, 0
  %exponent = extractvalue %split %parts, 1
  %places = sub i64 %exponent, %shared
  %enough = call i64 @llvm.smax.i64(i64 %places, i64 -100)
  %factor = call double @power_of_two(i64 %enough)
  %result = fmul double %signed, %factor
  ret double %result
}

define internal %aligned @aligned(double %a, double %b) noinline {
  %a_parts = call %split @split(double %a)
  %b_parts = call %split @split(double %b)
  %a_exponent = extractvalue %split %a_parts, 1
  %b_exponent = extractvalue %split %b_parts, 1
  %shared = call i64 @llvm.smax.i64(i64 %a_exponent, i64 %b_exponent)
  %x = call double @lowered(%split %a_parts, i64 %shared)
  %y = call double @lowered(%split %b_parts, i64 %shared)
  %with_x = insertvalue %aligned poison, double %x, 0
  %with_y = insertvalue %aligned %with_x, double %y, 1
  %result = insertvalue %aligned %with_y, i64 %shared, 2
  ret %aligned %result
}

; Two doubles that compare as the reals do.
define internal %aligned @comparable(double %a, double %b) alwaysinline {
  %is_nan = fcmp uno double %a, %b
  %is_wide = and i1 %is_nan, $HAS_WIDE
  br i1 %is_wide, label %wide, label %plain, !prof !0
plain:
  %with_a = insertvalue %aligned poison, double %a, 0
  %with_b = insertvalue %aligned %with_a, double %b, 1
  ret %aligned %with_b
wide:
  %result = call %aligned @aligned(double %a, double %b) cold
  ret %aligned %result
}

define internal double @wide_sum(double %a, double %b) {
  %raw = fadd double %a, %b
  %is_zero = fcmp oeq double %raw, 0.0
  br i1 %is_zero, label %zero, label %other
zero:
  ret double 0.0
other:
  %terms = call %aligned @aligned(double %a, double %b)
  %x = extractvalue %aligned %terms, 0
  %y = extractvalue %aligned %terms, 1
  %scale = extractvalue %aligned %terms, 2
  %sum = call double @add(double %x, double %y, i64 $NO_CHECK) noinline
  %result = call double @joined(double %sum, i64 %scale)
  ret double %result
}

define internal double @wide_product(double %a, double %b) {
  %a_zero = fcmp oeq double %a, 0.0
  %b_zero = fcmp oeq double %b, 0.0
  %is_zero = or i1 %a_zero, %b_zero
  br i1 %is_zero, label %zero, label %other
zero:
  ret double 0.0
other:
  %result = call double @apart(ptr @multiply, double %a, double %b, i64 1)
  ret double %result
}

define internal double @wide_ratio(double %a, double %b) {
  %is_defined = fcmp une double %b, 0.0
  call void @require(i1 %is_defined)
  %is_zero = fcmp oeq double %a, 0.0
  br i1 %is_zero, label %zero, label %other
zero:
  ret double 0.0
other:
  %result = call double @apart(ptr @divide, double %a, double %b, i64 -1)
  ret double %result
}

; A product or a ratio, in which b's exponent counts %times.
define internal double @apart(ptr %operation, double %a, double %b, i64 %times) noinline {
  %a_parts = call %split @split(double %a)
  %b_parts = call %split @split(double %b)
  %x = extractvalue %split %a_parts, 0
  %y = extractvalue %split %b_parts, 0
  %a_exponent = extractvalue %split %a_parts, 1
  %b_exponent = extractvalue %split %b_parts, 1
  %counted = mul i64 %b_exponent, %times
  %scale = add i64 %a_exponent, %counted
  %near_one = call double %operation(double %x, double %y, i64 $NO_CHECK)
  %result = call double @joined(double %near_one, i64 %scale)
  ret double %result
}
