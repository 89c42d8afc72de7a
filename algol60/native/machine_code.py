"""From LLVM's assembly language to machine code in this process."""

from llvmlite import binding as llvm

from algol60.native.translation import Translation


class MachineCode:
    """The code and its variables last as long as this object."""

    def __init__(self, translation: Translation) -> None:
        llvm.initialize_native_target()
        llvm.initialize_native_asmprinter()
        llvm.initialize_native_asmparser()
        target = llvm.Target.from_triple(llvm.get_process_triple()).create_target_machine(
            llvm.get_host_cpu_name(),
            llvm.get_host_cpu_features().flatten(),
            opt=2,
            reloc="pic",
            codemodel="small",
        )
        head = f'target triple = "{target.triple}"\ntarget datalayout = "{target.target_data}"\n'
        module = llvm.parse_assembly(head + translation.support + translation.program)
        module.verify()
        options = llvm.create_pipeline_tuning_options(2)
        options.loop_unrolling = options.loop_vectorization = options.slp_vectorization = False
        passes = llvm.create_pass_builder(target, options)
        passes.getModulePassManager().run(module, passes)
        self.module = module
        self._engine = llvm.create_mcjit_compiler(module, target, use_lmm=True)
        self._engine.finalize_object()

    def address(self, name: str) -> int:
        address: int = self._engine.get_global_value_address(name)
        return address
