"""What a reader must be told about the records behind a run."""

from tachogram.arrays import Settings


def notices(states: dict[str, Settings]) -> list[str]:
    """What a reader must know about records that this run did not read, or found changed."""
    lines = []
    if archived := [name for name, state in states.items() if state["state"] == "archived"]:
        lines.append(
            f"The records were NOT re-read: {', '.join(archived)} could not be reached. Their "
            "statistics were rebuilt from workflow/archive/, and the simulations were run afresh."
        )
    for name, state in states.items():
        if state["state"] == "missing":
            lines.append(f"{name} could not be had, so its claims are untested: {state['reason']}.")
        elif changed := changed_files(state):
            lines.append(
                f"{name}: {len(changed)} of its files differ from those behind the committed "
                f"results, such as {changed[0]}."
            )
    return lines


def changed_files(state: Settings) -> list[str]:
    """The files that were added, removed or changed since the archive was written."""
    now, then = state.get("hashes", {}), state.get("archived_hashes")
    return sorted(name for name in now | then if now.get(name) != then.get(name)) if then else []
