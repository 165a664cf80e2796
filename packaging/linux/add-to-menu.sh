#!/bin/sh
# Gives this copy of Cuescribe a menu entry and its file type, for this user alone.
# With --remove, takes them away again. Projects and settings are never touched.
set -eu
here=$(cd "$(dirname "$0")" && pwd)
data=${XDG_DATA_HOME:-$HOME/.local/share}
entry=applications/cuescribe.desktop

for file in $entry mime/packages/cuescribe.xml icons/hicolor/scalable/apps/cuescribe.svg; do
    rm -f "$data/$file"
    if [ "${1:-}" != --remove ]; then
        mkdir -p "$(dirname "$data/$file")"
        grep -v '^Exec=' "$here/share/$file" > "$data/$file"
    fi
done
if [ "${1:-}" != --remove ]; then
    # Escaped once for the command and once more for the file, as desktop entries want it.
    quoted=$(printf %s "$here" | sed -e 's/["`$\\]/\\&/g' -e 's/\\/\\\\/g' -e 's/%/%%/g')
    printf 'Exec="%s/cuescribe" %%f\n' "$quoted" >> "$data/$entry"
fi
update-mime-database "$data/mime" 2>/dev/null || true
update-desktop-database "$data/applications" 2>/dev/null || true
