; The run-time routines of every program. LLVM drops those that it does not use.
; Names after a dollar sign are filled in by translation.py, mostly from protocol.py.

%any = type {i64, i64}                          ; a tag, and a value or a place's address
%actual = type {ptr, ptr, ptr, i16, i16, i32}   ; protocol.Record

; What Python reads and writes
@signal = dso_local global i64 0       ; the number of a Site, or a Signal
@errand = dso_local global i64 0       ; a getter or locator that Python wants called, or 0
@mailbox = dso_local global [$MAILBOX x %any] zeroinitializer
@jump = dso_local global i64 0         ; the label that procedures are being left for, or 0
@attention = dso_local global i64 0    ; the stack's floor, or all ones when Python wants a turn
@other_stack = dso_local global i64 0
@store = dso_local global ptr null     ; room for arrays, and after it for own arrays
@suspect = dso_local global [$SUSPECT_WORDS x i64] zeroinitializer  ; a Check, and its operands
@pending = dso_local global [$SUSPECT_WORDS x i64] zeroinitializer  ; the same, for a FAULTY place

@claimed = internal global i64 0    ; words of the store, as runtime/store.py charges or more
@own_claimed = internal global i64 0

!0 = !{!"branch_weights", i32 1, i32 100000}

declare ptr @llvm.addressofreturnaddress.p0()
declare void @llvm.memset.p0.i64(ptr, i8, i64, i1)
declare void @llvm.memcpy.p0.p0.i64(ptr, ptr, i64, i1)
declare i32 @memcmp(ptr, ptr, i64)
declare i64 @llvm.smax.i64(i64, i64)

; Coming back to Python
;
; The program is a coroutine, on a large stack of its own. Python calls @transfer to resume it,
; and that call returns when the program calls @transfer in its turn. So all Python code runs in
; the caller's thread and on its stack, and to give up is just never to be resumed.

define void @transfer(ptr %other_stack) naked noinline nounwind {
  call void asm sideeffect "$TRANSFER", "~{memory}"()
  unreachable
}

define internal void @come_back(i64 %signal) noinline nounwind {
  store volatile i64 %signal, ptr @signal
  call void @transfer(ptr @other_stack)
  ret void
}

define void @start() {
  call void @main(ptr null, i64 $DEPTH) noinline
  call void @come_back(i64 $FINISHED)
  unreachable
}

define internal void @give_up() noinline noreturn cold {
  call void @come_back(i64 $GAVE_UP)
  unreachable
}

define internal void @require(i1 %condition) alwaysinline {
  br i1 %condition, label %good, label %bad
good:
  ret void
bad:
  call void @give_up()
  unreachable
}

; Leaves a check and two words for Python to try. NO_CHECK keeps the one that is there.
define internal void @suspecting(i64 %check, i64 %first, i64 %second) alwaysinline {
  %is_given = icmp ne i64 %check, $NO_CHECK
  br i1 %is_given, label %note, label %done
note:
  store i64 %check, ptr @suspect
  store i64 %first, ptr getelementptr (i64, ptr @suspect, i64 1)
  store i64 %second, ptr getelementptr (i64, ptr @suspect, i64 2)
  br label %done
done:
  ret void
}

define internal void @fail(i64 %check, i64 %first, i64 %second) noinline noreturn cold {
  call void @suspecting(i64 %check, i64 %first, i64 %second)
  call void @give_up()
  unreachable
}

define internal void @expect(i1 %condition, i64 %check, i64 %first, i64 %second) alwaysinline {
  br i1 %condition, label %good, label %bad
good:
  ret void
bad:
  call void @fail(i64 %check, i64 %first, i64 %second)
  unreachable
}

define internal preserve_allcc void @attend(i64 %site) noinline cold {
  call void @come_back(i64 %site)
  ret void
}

; In every loop, for Ctrl-C and the time limit.
define internal void @poll(i64 %site) alwaysinline {
  %floor = load volatile i64, ptr @attention
  %wanted = icmp slt i64 %floor, 0
  br i1 %wanted, label %attend, label %done, !prof !0
attend:
  call preserve_allcc void @attend(i64 %site)
  br label %done
done:
  ret void
}

; In every function that calls another: a poll, and the limits on recursion.
define internal void @enter(i64 %site, i64 %room) alwaysinline {
  %has_room = icmp sge i64 %room, 0
  br i1 %has_room, label %entered, label %too_deep
too_deep:
  store i64 %site, ptr @suspect
  call void @come_back(i64 $TOO_DEEP) cold
  unreachable
entered:
  %frame = call ptr @llvm.addressofreturnaddress.p0()
  %here = ptrtoint ptr %frame to i64
  %floor = load volatile i64, ptr @attention
  %wanted = icmp ult i64 %here, %floor
  br i1 %wanted, label %attend, label %done, !prof !0
attend:
  call preserve_allcc void @attend(i64 %site)
  br label %done
done:
  ret void
}

; Calls a standard procedure on what is in the mailbox, and evaluates parameters for it meanwhile.
define internal %any @standard(i64 %site, i64 %room) noinline {
start:
  %room_left = sub i64 %room, $STANDARD_FRAMES
  br label %wait
wait:
  %signal = phi i64 [%site, %start], [$ANSWERED, %run]
  call void @come_back(i64 %signal)
  %errand = load ptr, ptr @errand
  %mail = load %any, ptr @mailbox
  %is_done = icmp eq ptr %errand, null
  br i1 %is_done, label %done, label %run
run:
  store ptr null, ptr @errand
  %address = extractvalue %any %mail, 1
  %actual = inttoptr i64 %address to ptr
  %link = call ptr @link(ptr %actual)
  %answer = call %any %errand(ptr %link, i64 %room_left, ptr %actual)
  store %any %answer, ptr @mailbox
  br label %wait
done:
  ret %any %mail
}

; Values of any type

define internal %any @any(i64 %tag, i64 %word) alwaysinline {
  %half = insertvalue %any poison, i64 %tag, 0
  %both = insertvalue %any %half, i64 %word, 1
  ret %any %both
}

; An integer or a real. Anything else would be an alarm.
define internal %any @number(%any %value, i64 %check) {
  %tag = extractvalue %any %value, 0
  %word = extractvalue %any %value, 1
  %is_number = icmp ule i64 %tag, $REAL
  br i1 %is_number, label %as_it_is, label %other
as_it_is:
  ret %any %value
other:
  %bare = trunc i64 %tag to i8
  %is_either = icmp eq i8 %bare, $INTEGER_OR_LABEL
  call void @expect(i1 %is_either, i64 %check, i64 %tag, i64 %word)
  %integer = ashr i64 %tag, $TAG_BITS
  %result = call %any @any(i64 $INTEGER, i64 %integer)
  ret %any %result
}

define internal i64 @converted(%any %value, i64 %wanted, i64 %check) alwaysinline {
  %tag = extractvalue %any %value, 0
  %word = extractvalue %any %value, 1
  %same = icmp eq i64 %tag, %wanted
  br i1 %same, label %as_it_is, label %other
as_it_is:
  ret i64 %word
other:
  %result = call i64 @transferred(%any %value, i64 %wanted, i64 %check)
  ret i64 %result
}

define internal i64 @transferred(%any %value, i64 %wanted, i64 %check) noinline {
  %given = extractvalue %any %value, 0
  %label = extractvalue %any %value, 1
  %number = call %any @number(%any %value, i64 %check)
  %tag = extractvalue %any %number, 0
  %word = extractvalue %any %number, 1
  %same = icmp eq i64 %tag, %wanted
  br i1 %same, label %as_it_is, label %other
as_it_is:
  ret i64 %word
other:
  switch i64 %wanted, label %to_label [i64 $INTEGER, label %to_integer  i64 $REAL, label %to_real]
to_integer:
  %x = bitcast i64 %word to double
  call void @suspecting(i64 %check, i64 %tag, i64 %word)
  %integer = call i64 @made_whole(double %x, i64 $NO_CHECK)
  ret i64 %integer
to_real:
  %real = call double @made_real(i64 %word)
  %bits = bitcast double %real to i64
  ret i64 %bits
to_label:
  %was_either = icmp ugt i64 %given, $REAL
  %wants_label = icmp eq i64 %wanted, $LABEL
  %fits = and i1 %was_either, %wants_label
  call void @expect(i1 %fits, i64 %check, i64 %given, i64 %label)
  ret i64 %label
}

; Places whose type only the run knows

define internal %any @mixed(%any %value, i64 %place_tag) noinline {
  %is_faulty = icmp uge i64 %place_tag, $FAULTY_TAG
  br i1 %is_faulty, label %faulty, label %sound
faulty:
  call void @come_back(i64 $FAULTY_PLACE)
  unreachable
sound:
  %bits = call i64 @converted(%any %value, i64 $REAL, i64 $NO_CHECK)
  %real = bitcast i64 %bits to double
  %integer = call i64 @made_whole(double %real, i64 $NO_CHECK)
  %result = call %any @any(i64 $INTEGER, i64 %integer)
  ret %any %result
}

define internal %any @passed(%any %value, i64 %place_tag) alwaysinline {
  %is_mixed = icmp uge i64 %place_tag, $MIXED_TAG
  br i1 %is_mixed, label %mix, label %as_it_is, !prof !0
as_it_is:
  ret %any %value
mix:
  %result = call %any @mixed(%any %value, i64 %place_tag)
  ret %any %result
}

define internal %any @fetch(%any %place) {
  %place_tag = extractvalue %any %place, 0
  %tag = urem i64 %place_tag, $MIXED_TAG
  %address = extractvalue %any %place, 1
  %pointer = inttoptr i64 %address to ptr
  %word = load i64, ptr %pointer
  %value = call %any @any(i64 %tag, i64 %word)
  %result = call %any @passed(%any %value, i64 %place_tag)
  ret %any %result
}

define internal void @put(%any %place, %any %value) {
  %place_tag = extractvalue %any %place, 0
  %tag = urem i64 %place_tag, $MIXED_TAG
  %address = extractvalue %any %place, 1
  %pointer = inttoptr i64 %address to ptr
  %passed = call %any @passed(%any %value, i64 %place_tag)
  %word = call i64 @converted(%any %passed, i64 %tag, i64 $NO_CHECK)
  store i64 %word, ptr %pointer
  ret void
}

; A place as it is seen through a formal of some type.
define internal %any @through(%any %place, i64 %formal_tag) {
  %place_tag = extractvalue %any %place, 0
  %same = icmp eq i64 %place_tag, %formal_tag
  br i1 %same, label %as_it_is, label %other
as_it_is:
  ret %any %place
other:
  %is_number = icmp ule i64 %formal_tag, $REAL
  call void @require(i1 %is_number)
  %mixed = or i64 %place_tag, $MIXED_TAG
  %result = insertvalue %any %place, i64 %mixed, 0
  ret %any %result
}

; Actual parameters

define internal ptr @link(ptr %actual) alwaysinline {
  %field = getelementptr %actual, ptr %actual, i64 0, i32 2
  %link = load ptr, ptr %field
  ret ptr %link
}

define internal i64 @tag(ptr %actual) alwaysinline {
  %field = getelementptr %actual, ptr %actual, i64 0, i32 4
  %short = load i16, ptr %field
  %tag = zext i16 %short to i64
  ret i64 %tag
}

define internal i1 @is(ptr %actual, i16 %wanted) alwaysinline {
  %field = getelementptr %actual, ptr %actual, i64 0, i32 3
  %kind = load i16, ptr %field
  %result = icmp eq i16 %kind, %wanted
  ret i1 %result
}

define internal ptr @use(ptr %actual) alwaysinline {
  %field = getelementptr %actual, ptr %actual, i64 0, i32 1
  %use = load ptr, ptr %field
  ret ptr %use
}

; Getters and locators that many share. A simple variable's link is its address.
define dso_local %any @get_variable(ptr %link, i64 %room, ptr %actual) {
  %tag = call i64 @tag(ptr %actual)
  %word = load i64, ptr %link
  %result = call %any @any(i64 %tag, i64 %word)
  ret %any %result
}

define internal %any @locate_variable(ptr %link, i64 %room, ptr %actual) {
  %tag = call i64 @tag(ptr %actual)
  %address = ptrtoint ptr %link to i64
  %result = call %any @any(i64 %tag, i64 %address)
  ret %any %result
}

define internal %any @get_procedure(ptr %link, i64 %room, ptr %actual) {
  %entry = call ptr @use(ptr %actual)
  %room_left = sub i64 %room, 1
  %result = call %any %entry(ptr %link, i64 %room_left, i64 0, ptr null)
  ret %any %result
}

define internal %any @refuse(ptr %link, i64 %room, ptr %actual) {
  call void @give_up()
  unreachable
}

; Arrays: see protocol.Header

define internal ptr @field(i64 %array, i64 %index) alwaysinline {
  %address = and i64 %array, -2
  %header = inttoptr i64 %address to ptr
  %result = getelementptr i64, ptr %header, i64 %index
  ret ptr %result
}

define internal i64 @header(i64 %array, i64 %index) alwaysinline {
  %field = call ptr @field(i64 %array, i64 %index)
  %result = load i64, ptr %field
  ret i64 %result
}

; The tag for the place of an element.
define internal i64 @place_tag(i64 %array) alwaysinline {
  %tag = call i64 @header(i64 %array, i64 $ELEMENT_TAG)
  %is_mixed = and i64 %array, $MIXED
  %carried = shl i64 %is_mixed, $TAG_BITS
  %result = or i64 %tag, %carried
  ret i64 %result
}

; %axes holds each lower bound and extent. Sizes are counted in doubles, which cannot wrap round.
define internal i64 @new_array(i64 %tag, i64 %name, i64 %dimensions, ptr %axes, i1 %own) noinline {
start:
  br label %axis
axis:
  %done = phi i64 [0, %start], [%next, %axis]
  %words_before = phi double [1.0, %start], [%words, %axis]
  %rows_before = phi double [0.0, %start], [%rows, %axis]
  %field = getelementptr {i64, i64}, ptr %axes, i64 %done, i32 1
  %extent = load i64, ptr %field
  %length = call i64 @llvm.smax.i64(i64 %extent, i64 0)
  %factor = sitofp i64 %length to double
  %rows = fadd double %rows_before, %words_before
  %words = fmul double %words_before, %factor
  %next = add i64 %done, 1
  %is_last = icmp eq i64 %next, %dimensions
  br i1 %is_last, label %claim, label %axis
claim:
  %for_rows = fmul double %rows, $WORDS_PER_ROW
  %is_long = fcmp ogt double %words, %for_rows
  %larger = select i1 %is_long, double %words, double %for_rows
  %wanted = fadd double %larger, $HEADER_WORDS.0
  %is_possible = fcmp ole double %wanted, $ARRAY_WORDS.0
  call void @require(i1 %is_possible)
  %charge = fptosi double %wanted to i64
  %local_level = load i64, ptr @claimed
  %own_level = load i64, ptr @own_claimed
  %both = add i64 %local_level, %own_level
  %total = add i64 %both, %charge
  %has_room = icmp ule i64 %total, $ARRAY_WORDS
  call void @require(i1 %has_room)
  %counter = select i1 %own, ptr @own_claimed, ptr @claimed
  %level = load i64, ptr %counter
  %new_level = add i64 %level, %charge
  store i64 %new_level, ptr %counter
  %half = select i1 %own, i64 $ARRAY_WORDS, i64 0
  %offset = add i64 %half, %level
  %store = load ptr, ptr @store
  %header = getelementptr i64, ptr %store, i64 %offset
  %data = getelementptr i64, ptr %header, i64 $HEADER_WORDS
  %count = fptosi double %words to i64
  %bytes = shl i64 %count, 3
  call void @llvm.memset.p0.i64(ptr %data, i8 0, i64 %bytes, i1 false)
  %with_tag = insertvalue {i64, i64, i64, i64, i64, ptr} zeroinitializer, i64 %tag, $ELEMENT_TAG
  %with_name = insertvalue {i64, i64, i64, i64, i64, ptr} %with_tag, i64 %name, $NAME
  %with_axes = insertvalue {i64, i64, i64, i64, i64, ptr} %with_name, i64 %dimensions, $DIMENSIONS
  %with_count = insertvalue {i64, i64, i64, i64, i64, ptr} %with_axes, i64 %count, $WORDS
  %with_data = insertvalue {i64, i64, i64, i64, i64, ptr} %with_count, ptr %data, $DATA
  store {i64, i64, i64, i64, i64, ptr} %with_data, ptr %header
  %own_axes = getelementptr i64, ptr %header, i64 $AXES
  %axes_bytes = shl i64 %dimensions, 4
  call void @llvm.memcpy.p0.p0.i64(ptr %own_axes, ptr %axes, i64 %axes_bytes, i1 false)
  %result = ptrtoint ptr %header to i64
  ret i64 %result
}

; The array for a formal of the wanted type: see Store.as_type.
define internal i64 @as_type(i64 %array, i64 %seen_as, i64 %wanted) {
  %same = icmp eq i64 %seen_as, %wanted
  br i1 %same, label %as_it_is, label %other
as_it_is:
  ret i64 %array
other:
  %tags = or i64 %seen_as, %wanted
  %are_numbers = icmp ule i64 %tags, $REAL
  call void @require(i1 %are_numbers)
  %stored = call i64 @header(i64 %array, i64 $ELEMENT_TAG)
  %ends = or i64 %stored, %wanted
  %are_integers = icmp eq i64 %ends, $INTEGER
  %plain = and i64 %array, -2
  %mixed = or i64 %array, $MIXED
  %result = select i1 %are_integers, i64 %plain, i64 %mixed
  ret i64 %result
}

; For a formal that is called by value.
define internal i64 @copy(i64 %array, i64 %tag) noinline {
start:
  %name = call i64 @header(i64 %array, i64 $NAME)
  %dimensions = call i64 @header(i64 %array, i64 $DIMENSIONS)
  %words = call i64 @header(i64 %array, i64 $WORDS)
  %axes = call ptr @field(i64 %array, i64 $AXES)
  %copy = call i64 @new_array(i64 %tag, i64 %name, i64 %dimensions, ptr %axes, i1 false)
  %place_tag = call i64 @place_tag(i64 %array)
  %old_data = call i64 @header(i64 %array, i64 $DATA)
  %new_data = call i64 @header(i64 %copy, i64 $DATA)
  br label %test
test:
  %index = phi i64 [0, %start], [%next, %element]
  %is_done = icmp eq i64 %index, %words
  br i1 %is_done, label %done, label %element
element:
  %offset = shl i64 %index, 3
  %old_address = add i64 %old_data, %offset
  %new_address = add i64 %new_data, %offset
  %old = call %any @any(i64 %place_tag, i64 %old_address)
  %new = call %any @any(i64 %tag, i64 %new_address)
  %value = call %any @fetch(%any %old)
  call void @put(%any %new, %any %value)
  %next = add i64 %index, 1
  br label %test
done:
  ret i64 %copy
}
