; The arithmetic. It must give the same bits as runtime/numbers.py and the host's Arithmetic.
; Names after a dollar sign are filled in by protocol.Reals.

declare double @llvm.fma.f64(double, double, double)
declare double @llvm.fabs.f64(double)
declare double @llvm.copysign.f64(double, double)
declare double @llvm.floor.f64(double)
declare {i64, i1} @llvm.smul.with.overflow.i64(i64, i64)
declare i64 @llvm.abs.i64(i64, i1)
declare i64 @llvm.ctlz.i64(i64, i1)

; The C library's, as Python calls them. LLVM must not put anything cleverer in their place.
attributes #1 = {nobuiltin nounwind}
declare double @sqrt(double) #1
declare double @sin(double) #1
declare double @cos(double) #1
declare double @atan(double) #1
declare double @log(double) #1
declare double @exp(double) #1
declare double @pow(double, double) #1

; Rounds a double by adding to its bits and dropping the spare ones.
define internal double @shortened(double %raw) alwaysinline {
  %bits = bitcast double %raw to i64
  %last = lshr i64 %bits, $SPARE_BITS
  %odd = and i64 %last, $BIAS_IF_ODD
  %sign = ashr i64 %bits, 63
  %negative = and i64 %sign, $BIAS_IF_NEGATIVE
  %bias = or i64 %odd, %negative
  %some = add i64 %bits, $BIAS
  %all = add i64 %some, %bias
  %kept = and i64 %all, $KEPT
  %result = bitcast i64 %kept to double
  ret double %result
}

define internal i1 @is_in_range(double %x) alwaysinline {
  %bits = bitcast double %x to i64
  %size = shl i64 %bits, 1
  %above = sub i64 %size, $LEAST
  %result = icmp ult i64 %above, $SPAN
  ret i1 %result
}

; The rare cases. A result that is zero or out of range is left to %wide(a, b), in wide.ll.
; A doubtful result moves one place toward the exact one before it is rounded.
define internal double @settled(double %raw, double %error,
    ptr %wide, double %a, double %b, i64 %check) noinline cold {
  %fits = call i1 @is_in_range(double %raw)
  br i1 %fits, label %doubtful, label %outside
outside:
  %a_bits = bitcast double %a to i64
  %b_bits = bitcast double %b to i64
  call void @suspecting(i64 %check, i64 %a_bits, i64 %b_bits)
  call void @require(i1 $HAS_WIDE)
  %other = call double %wide(double %a, double %b)
  ret double %other
doubtful:
  %bits = bitcast double %raw to i64
  %error_bits = bitcast double %error to i64
  %signs = xor i64 %bits, %error_bits
  %inward = icmp slt i64 %signs, 0
  %step = select i1 %inward, i64 -1, i64 1
  %moved_bits = add i64 %bits, %step
  %moved = bitcast i64 %moved_bits to double
  %result = call double @shortened(double %moved)
  ret double %result
}

; Rounding twice goes wrong only if the first rounding was inexact, and landed on a point where
; the second changes its answer. %error is the exact result less %raw, or has its sign.
; Exact ties are common and come at random, so they must not be what a branch turns on.
define internal double @rounded(double %raw, double %error,
    ptr %wide, double %a, double %b, i64 %check) alwaysinline {
  %fits = call i1 @is_in_range(double %raw)
  br i1 %fits, label %inside, label %rare
inside:
  %is_inexact = fcmp one double %error, 0.0
  br i1 %is_inexact, label %inexact, label %usual
inexact:
  %bits = bitcast double %raw to i64
  %spare = and i64 %bits, $SPARE
  %is_doubtful = icmp eq i64 %spare, $DOUBTFUL
  br i1 %is_doubtful, label %rare, label %usual
usual:
  %result = call double @shortened(double %raw)
  ret double %result
rare:
  %settled = call double @settled(double %raw, double %error,
    ptr %wide, double %a, double %b, i64 %check)
  ret double %settled
}

; The error is Knuth's two-sum.
define internal double @add(double %a, double %b, i64 %check) {
  %raw = fadd double %a, %b
  %b_part = fsub double %raw, %a
  %a_part = fsub double %raw, %b_part
  %a_error = fsub double %a, %a_part
  %b_error = fsub double %b, %b_part
  %error = fadd double %a_error, %b_error
  %result = call double @rounded(double %raw, double %error,
    ptr @wide_sum, double %a, double %b, i64 %check)
  ret double %result
}

define internal double @multiply(double %a, double %b, i64 %check) {
  %raw = fmul double %a, %b
  %less = fneg double %raw
  %error = call double @llvm.fma.f64(double %a, double %b, double %less)
  %result = call double @rounded(double %raw, double %error,
    ptr @wide_product, double %a, double %b, i64 %check)
  ret double %result
}

; Division by zero gives an infinity or NaN, which is out of range.
define internal double @divide(double %a, double %b, i64 %check) {
  %raw = fdiv double %a, %b
  %less = fneg double %raw
  %remainder = call double @llvm.fma.f64(double %less, double %b, double %a)
  %b_sign = call double @llvm.copysign.f64(double 1.0, double %b)
  %error = fmul double %remainder, %b_sign
  %result = call double @rounded(double %raw, double %error,
    ptr @wide_ratio, double %a, double %b, i64 %check)
  ret double %result
}

; Transfers

define internal double @made_real(i64 %i) alwaysinline {
  %exact = sitofp i64 %i to double
  %result = call double @shortened(double %exact)
  ret double %result
}

define internal i1 @is_integer(i64 %i) alwaysinline {
  %above = sub i64 %i, $MIN_INTEGER
  %result = icmp ule i64 %above, $INTEGER_SPAN
  ret i1 %result
}

define internal i64 @product(i64 %i, i64 %j, i64 %check) alwaysinline {
  %pair = call {i64, i1} @llvm.smul.with.overflow.i64(i64 %i, i64 %j)
  %overflow = extractvalue {i64, i1} %pair, 1
  br i1 %overflow, label %bad, label %narrow
narrow:
  %result = extractvalue {i64, i1} %pair, 0
  %fits = call i1 @is_integer(i64 %result)
  br i1 %fits, label %good, label %bad
good:
  ret i64 %result
bad:
  call void @fail(i64 %check, i64 %i, i64 %j)
  unreachable
}

; entier(x), or with %rounds entier(x + 0.5).
define internal i64 @whole(double %x, i1 %rounds, i64 %check) alwaysinline {
  %floor = call double @llvm.floor.f64(double %x)
  %size = call double @llvm.fabs.f64(double %floor)
  %is_plain = fcmp olt double %size, 1.0e18
  br i1 %is_plain, label %plain, label %extreme, !prof !{!"branch_weights", i32 100000, i32 1}
plain:
  %below = fptosi double %floor to i64
  %fraction = fsub double %x, %floor
  %is_half = fcmp oge double %fraction, 0.5
  %up = and i1 %is_half, %rounds
  %step = zext i1 %up to i64
  %result = add i64 %below, %step
  %fits = call i1 @is_integer(i64 %result)
  br i1 %fits, label %good, label %extreme
good:
  ret i64 %result
extreme:
  %rare = call i64 @whole_of_extreme(double %x, i1 %rounds, i64 %check)
  ret i64 %rare
}

; A real that is too small for a double gives 0 or -1. Any other that comes here is too large.
define internal i64 @whole_of_extreme(double %x, i1 %rounds, i64 %check) noinline cold {
  %bits = bitcast double %x to i64
  %is_wide = fcmp uno double %x, 0.0
  %exponent = trunc i64 %bits to i16
  %is_small = icmp slt i16 %exponent, 0
  %is_tiny = and i1 %is_wide, %is_small
  call void @expect(i1 %is_tiny, i64 %check, i64 %bits, i64 0)
  %floor = ashr i64 %bits, 63
  %result = select i1 %rounds, i64 0, i64 %floor
  ret i64 %result
}

define internal i64 @entier(double %x, i64 %check) alwaysinline {
  %result = call i64 @whole(double %x, i1 false, i64 %check)
  ret i64 %result
}

define internal i64 @made_whole(double %x, i64 %check) {
  %result = call i64 @whole(double %x, i1 true, i64 %check)
  ret i64 %result
}

; Standard functions

; Zero is, and what is neither tiny nor huge, but never NaN.
define internal i1 @is_easy(double %x, double %most) alwaysinline {
  %size = call double @llvm.fabs.f64(double %x)
  %zero = fcmp oeq double %x, 0.0
  %not_tiny = fcmp ogt double %size, $LEAST_EASY
  %not_huge = fcmp olt double %size, %most
  %between = and i1 %not_tiny, %not_huge
  %result = or i1 %zero, %between
  ret i1 %result
}

; A function of the C library's, rounded. In any case that is not easy, Python's is called.
define internal double @applied(ptr %function, double %x, double %most, i64 %site) noinline {
  %is_easy = call i1 @is_easy(double %x, double %most)
  br i1 %is_easy, label %easy, label %hard
easy:
  %raw = call double %function(double %x)
  %stays_easy = call i1 @is_easy(double %raw, double $MOST_EASY)
  br i1 %stays_easy, label %round, label %hard
round:
  %result = call double @shortened(double %raw)
  ret double %result
hard:
  %answer = call double @asked(i64 %site, double %x)
  ret double %answer
}

define internal void @post(i64 %index, double %x) alwaysinline {
  %bits = bitcast double %x to i64
  %argument = call %any @any(i64 $REAL, i64 %bits)
  %place = getelementptr %any, ptr @mailbox, i64 %index
  store %any %argument, ptr %place
  ret void
}

; The real that Python's function gives, with x as its first argument.
define internal double @asked(i64 %site, double %x) alwaysinline {
  call void @post(i64 0, double %x)
  %answer = call %any @standard(i64 %site, i64 0)
  %word = extractvalue %any %answer, 1
  %real = bitcast i64 %word to double
  ret double %real
}

; Powers: section 3.3.4.3

; Whether it is sure to be defined, and to fit: the base's bits, that many times over, must.
define internal i1 @is_small_power(i64 %base, i64 %exponent) {
  %size = call i64 @llvm.abs.i64(i64 %base, i1 false)
  %unused = call i64 @llvm.ctlz.i64(i64 %size, i1 false)
  %bits = sub i64 64, %unused
  %all_bits = mul i64 %bits, %exponent
  %fits = icmp slt i64 %all_bits, $INTEGER_BITS
  %is_one = icmp eq i64 %size, 1
  %is_small = or i1 %fits, %is_one
  %is_defined = icmp ne i64 %size, 0
  %result = and i1 %is_small, %is_defined
  ret i1 %result
}

define internal i64 @integer_power(i64 %base, i64 %exponent) {
start:
  %either = or i64 %base, %exponent
  %defined = icmp ne i64 %either, 0
  call void @require(i1 %defined)
  br label %bit
bit:
  %so_far = phi i64 [1, %start], [%result, %again]
  %square = phi i64 [%base, %start], [%next_square, %again]
  %left = phi i64 [%exponent, %start], [%rest, %again]
  %is_set = trunc i64 %left to i1
  %factor = select i1 %is_set, i64 %square, i64 1
  %result = call i64 @product(i64 %so_far, i64 %factor, i64 $NO_CHECK)
  %rest = lshr i64 %left, 1
  %is_last = icmp eq i64 %rest, 0
  br i1 %is_last, label %done, label %again
again:
  %next_square = call i64 @product(i64 %square, i64 %square, i64 $NO_CHECK)
  br label %bit
done:
  ret i64 %result
}

; As in @applied, Python answers the cases that are not easy.
define internal double @real_power(double %base, double %exponent, i64 %site) noinline {
  %is_zero = fcmp oeq double %base, 0.0
  br i1 %is_zero, label %zero, label %other
zero:
  %defined = fcmp ogt double %exponent, 0.0
  call void @require(i1 %defined)
  ret double 0.0
other:
  %is_two = fcmp oeq double %exponent, 2.0
  %is_square = and i1 %is_two, $SQUARES_EXACTLY
  br i1 %is_square, label %square, label %general
square:
  %product = call double @multiply(double %base, double %base, i64 $NO_CHECK) noinline
  ret double %product
general:
  %raw = call double @pow(double %base, double %exponent)
  %easy_base = call i1 @is_easy(double %base, double $MOST_EASY)
  %easy_exponent = call i1 @is_easy(double %exponent, double $MOST_EASY)
  %easy_result = call i1 @is_easy(double %raw, double $MOST_EASY)
  %size = call double @llvm.fabs.f64(double %raw)
  %not_zero = fcmp ogt double %size, $LEAST_EASY
  %easy_operands = and i1 %easy_base, %easy_exponent
  %easy_size = and i1 %easy_result, %not_zero
  %is_easy = and i1 %easy_operands, %easy_size
  br i1 %is_easy, label %round, label %hard
round:
  %result = call double @shortened(double %raw)
  ret double %result
hard:
  call void @post(i64 1, double %exponent)
  %answer = call double @asked(i64 %site, double %base)
  ret double %answer
}

define internal double @repeated_product(double %base, i64 %exponent, i64 %site) noinline {
start:
  %size = call double @llvm.fabs.f64(double %base)
  %negative = icmp slt i64 %exponent, 0
  %opposite = sub i64 0, %exponent
  %count = select i1 %negative, i64 %opposite, i64 %exponent
  %small = fcmp ule double %size, 1.0e-9
  %large = fcmp oge double %size, 1.0e9
  %extreme = or i1 %small, %large
  %risky = and i1 %negative, %extreme
  %long = icmp sgt i64 %count, $MULTIPLIED_POWERS
  %is_zero = fcmp oeq double %base, 0.0
  %either = or i1 %risky, %long
  %at_once = or i1 %either, %is_zero
  br i1 %at_once, label %once, label %test
once:
  %y = sitofp i64 %exponent to double
  %power = call double @real_power(double %base, double %y, i64 %site)
  ret double %power
test:
  %product = phi double [1.0, %start], [%next, %again]
  %left = phi i64 [%count, %start], [%fewer, %again]
  %is_done = icmp eq i64 %left, 0
  br i1 %is_done, label %done, label %again
again:
  %next = call double @multiply(double %product, double %base, i64 $NO_CHECK) noinline
  %fewer = sub i64 %left, 1
  br label %test
done:
  br i1 %negative, label %invert, label %as_it_is
invert:
  %inverse = call double @divide(double 1.0, double %product, i64 $NO_CHECK) noinline
  ret double %inverse
as_it_is:
  ret double %product
}
