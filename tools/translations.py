"""Gathers the strings that users see into translations/*.ts, or checks that all are translated."""

import argparse
import re
import shutil
import subprocess
import sys
import tempfile
from pathlib import Path
from xml.etree import ElementTree

ROOT = Path(__file__).resolve().parent.parent
FOLDERS = ["app", "core", "ui"]
PLACEHOLDER = re.compile(r"%L?(?:\d+|n)")
TRANSLATING_CLASS = re.compile(r"\b(?:class|struct) (\w+)[^;{]*\{\s*(?:Q_OBJECT|Q_DECLARE_TR_FUNC)")


def sources():
    return [file for folder in FOLDERS for pattern in ("*.h", "*.cpp")
            for file in sorted((ROOT / folder).rglob(pattern))]


def simplified(code):
    """lupdate takes the first qualified name before a function's body for its class, even one in
    a return type or a using directive. It then files strings under a context that nothing uses."""
    code = re.sub(r"\b(?:lc::)?Tr::tr\(", 'QCoreApplication::translate("lc::Tr", ', code)
    return re.sub(r"\b(?:std|Qt|chrono|ranges)::", "", code)


def gather(catalogue):
    """Brings the catalogue up to date. Returns lupdate's complaints about the source."""
    lupdate = shutil.which("lupdate", path="/usr/lib/qt6/bin") or "lupdate"
    command = [lupdate, "-silent", "-locations", "none", "-no-obsolete", "-extensions", "cpp,h",
               "-disable-heuristic", "similartext", "-I", ".", ".", "-ts", str(catalogue)]
    with tempfile.TemporaryDirectory() as folder:
        for file in sources():
            copy = folder / file.relative_to(ROOT)
            copy.parent.mkdir(parents=True, exist_ok=True)
            copy.write_text(simplified(file.read_text(encoding="utf-8")), encoding="utf-8")
        done = subprocess.run(command, cwd=folder, check=True, capture_output=True, encoding="utf-8")
    return done.stderr.replace(folder + "/", "").splitlines()


def messages(catalogue):
    return {
        (context.findtext("name"), message.findtext("source"), message.findtext("comment")):
            message.find("translation")
        for context in ElementTree.parse(catalogue).iter("context")
        for message in context.iter("message")
    }


def fault(source, translation):
    if translation is None:
        return "missing; run ./dev translations"
    forms = [form.text or "" for form in list(translation) or [translation]]
    if translation.get("type") or not all(form.strip() for form in forms):
        return "not translated"
    if any(set(PLACEHOLDER.findall(form)) != set(PLACEHOLDER.findall(source)) for form in forms):
        return "the translation has other placeholders"
    return None


def stray_contexts(contexts):
    """A string filed under a context that no tr() asks for would stay English unnoticed."""
    classes = {name for file in sources()
               for name in TRANSLATING_CLASS.findall(file.read_text(encoding="utf-8"))}
    return [f"{context}: no class of namespace lc translates with this context"
            for context in sorted(contexts)
            if not context.startswith("lc::") or context.rpartition("::")[2] not in classes]


def check(catalogue):
    with tempfile.TemporaryDirectory() as folder:
        current = shutil.copy(catalogue, folder)
        problems = gather(current)
        wanted = messages(current)
    stored = messages(catalogue)
    problems += stray_contexts({key[0] for key in wanted})
    for key in wanted:
        if found := fault(key[1], stored.get(key)):
            problems.append(f"{key[0]}: {key[1]!r}: {found}")
    problems += [f"{key[0]}: {key[1]!r}: no longer used; run ./dev translations"
                 for key in stored if key not in wanted]
    print(*problems, f"{catalogue.name}: {len(wanted)} strings, {len(problems)} problems", sep="\n")
    return not problems


def update(catalogue):
    complaints = gather(catalogue)
    stored = messages(catalogue)
    waiting = sum(fault(key[1], translation) is not None for key, translation in stored.items())
    print(*complaints, *stray_contexts({key[0] for key in stored}),
          f"{catalogue.name}: {len(stored)} strings, {waiting} to translate", sep="\n")
    return True


def main():
    parser = argparse.ArgumentParser(prog="./dev translations", description=__doc__)
    parser.add_argument("--check", action="store_true", help="change nothing")
    action = check if parser.parse_args().check else update
    results = [action(catalogue) for catalogue in sorted(ROOT.glob("translations/*.ts"))]
    return 0 if all(results) else 1


if __name__ == "__main__":
    sys.exit(main())
