package offramp.runtime.program;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import offramp.runtime.data.Abend;
import offramp.runtime.data.Area;
import offramp.runtime.data.Field;
import offramp.runtime.data.LinkageSection;
import offramp.runtime.data.Numeric;
import offramp.runtime.data.Section;
import offramp.runtime.data.Storage;
import offramp.runtime.data.Text;
import offramp.runtime.file.Connector;
import offramp.runtime.file.FileDescription;
import offramp.runtime.file.OpenMode;

/** What the runtime keeps about a loaded program. It stands apart from Program, whose names generated code shares. */
public final class ProgramState {

    public final RunUnit runUnit;
    public final String name;
    public final Set<Connector> files = new LinkedHashSet<>();
    public ProgramState caller;
    public Field[] arguments;
    boolean isInitial;
    boolean isRecursive;
    boolean separatesSigns;
    /** How many invocations are under way. */
    int depth;
    /** The RETURNING item of this program, and what the program that it called last returned. */
    Field result;
    Text returned;
    final Program program;
    final ProgramState container;
    public final Numeric returnCode;
    final Section local;
    final LinkageSection linkage;
    final Map<String, Runnable> entries = new HashMap<>();
    final Map<String, LoadModule> nested = new LinkedHashMap<>();
    /** By file description or open mode. */
    final Map<Object, Runnable> useProcedures = new HashMap<>();
    final Map<Object, Runnable> globalUseProcedures = new HashMap<>();
    private final Map<String, LoadModule.EntryPoint> callees = new HashMap<>();

    ProgramState(RunUnit runUnit, String name, ProgramState container, Program program) {
        this.runUnit = runUnit;
        this.name = name;
        this.container = container;
        this.program = program;
        local = Storage.section(runUnit.memory);
        linkage = new LinkageSection(runUnit.codePage);
        // RETURN-CODE is global to an outermost program.
        returnCode = container == null ? runUnit.storage().binary("RETURN-CODE", "S9(4)") : container.returnCode;
    }

    /** False if the statement has no USE procedure, here or global in a container. */
    public boolean runUseProcedure(FileDescription file, OpenMode mode) {
        for (ProgramState owner = this; owner != null; owner = owner.container) {
            Map<Object, Runnable> procedures = owner == this ? useProcedures : owner.globalUseProcedures;
            Runnable procedure = procedures.getOrDefault(file, procedures.get(mode));
            if (procedure != null) {
                runUnit.current = owner;
                procedure.run();
                runUnit.current = this;
                return true;
            }
        }
        return false;
    }

    /** The program that a CALL from here reaches: one contained in this, a COMMON one further out, or a separate one. */
    LoadModule.EntryPoint find(String called) {
        LoadModule.EntryPoint entry = callees.get(called);
        if (entry == null) {
            entry = search(called.trim().toUpperCase(Locale.ROOT));
            callees.put(called, entry);
        }
        return entry;
    }

    LoadModule.EntryPoint require(String called) {
        return LoadModule.required(find(called), called);
    }

    /** One invocation. */
    void run(String entryName, Field[] passed, ProgramState from) {
        if (depth == 0) {
            enter(entryName, passed, from);
            return;
        }
        if (!isRecursive) {
            throw new Abend("U4038", name + " was called while active, and is not RECURSIVE");
        }
        ProgramState outerCaller = caller;
        Field outerResult = result;
        List<Area> addresses = linkage.addresses();
        enter(entryName, pinned(passed), from);
        linkage.moveBack(addresses);
        caller = outerCaller;
        result = outerResult;
    }

    StringBuilder displayed(Object[] items) {
        StringBuilder line = new StringBuilder();
        for (Object item : items) {
            line.append(item instanceof Field field ? field.display(separatesSigns) : item);
        }
        return line;
    }

    void unload() {
        for (LoadModule module : nested.values()) {
            module.cancel();
        }
        for (Connector file : files) {
            file.disconnect();
        }
    }

    private LoadModule.EntryPoint search(String key) {
        for (ProgramState owner = this; owner != null; owner = owner.container) {
            LoadModule module = owner.nested.get(key);
            if (module != null && (owner == this || module.isCommon)) {
                return new LoadModule.EntryPoint(module, key);
            }
        }
        return runUnit.loader.find(key);
    }

    private void enter(String entryName, Field[] passed, ProgramState from) {
        arguments = passed;
        caller = from;
        result = null;
        depth++;
        local.enter();
        try {
            Runnable entry = entries.isEmpty() ? null : entries.get(entryName);
            if (entry == null) {
                program.run();
            } else {
                entry.run();
            }
        } catch (Ending ending) {
            if (ending != Ending.GO_BACK) {
                throw ending;
            }
        } finally {
            if (from != null) {
                answer(from);
            }
            local.leave();
            depth--;
        }
    }

    /** An argument may be an item of the outer invocation, which is about to move. */
    private Field[] pinned(Field[] passed) {
        Field[] pinned = new Field[passed.length];
        for (int i = 0; i < passed.length; i++) {
            Area area = new Area(runUnit.codePage);
            area.bindTo(passed[i]);
            pinned[i] = Text.within(area, 0, passed[i].size());
        }
        return pinned;
    }

    private void answer(ProgramState from) {
        from.returned = result == null ? null : result.copy().asText();
        if (result == null && from.returnCode != returnCode) {
            from.returnCode.set(returnCode);
        }
    }
}
