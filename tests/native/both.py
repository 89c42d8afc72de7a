"""Running a job in both engines."""

from running import run

from facom202.jobs import auto_engine, engines


def visible(result):
    return result.ending, result.printout, result.messages


def agreed(text, **options):
    """The native engine's result, which must look just like the Python engine's."""
    result = run(text, engine="native", **options)
    assert visible(result) == visible(run(text, engine="python", **options)), text
    return result


def natively(text, **options):
    """The printout of a job that must not fall back."""
    result = agreed(text, **options)
    assert (result.ending, result.engine) == ("finished", "native"), result.messages
    return result.printout


def move_at_once(monkeypatch):
    """Have `auto` leave Python as soon as it can."""
    monkeypatch.setattr(auto_engine, "_SECONDS_TO_START", 0.001)
    monkeypatch.setattr(auto_engine, "_SECONDS_BETWEEN_LOOKS", 0.001)
    monkeypatch.setattr(auto_engine, "_TIMES_THE_LOADING", 0)
    monkeypatch.setattr(auto_engine, "_seconds_per_pass", lambda: 0)


def as_if_after_long_work(monkeypatch):
    """Have Python never try to reach an alarm of native code's."""
    monkeypatch.setattr(engines, "_HOPELESS_SECONDS", -1)
