# Sourced by the check-* scripts: sets $root, and a folder $scratch that is removed at the end.
set -eu
root=$(CDPATH='' cd -P -- "$(dirname -- "$0")/../.." && pwd)
. "$root/releng/tools/java.sh"
scratch=$(mktemp -d)
remove_scratch() {
  chmod -R u+w "$scratch"
  rm -rf "$scratch"
}
trap remove_scratch EXIT
trap 'exit 130' INT TERM

passed() {
  echo "ok  ${0##*/}: $*"
}

# Fails with the end of the log $1 and the reason $2.
fail_with() {
  tail -n 30 "$1" >&2
  fail "${0##*/}: $2"
}

# Fails unless the file $1 holds the text $2.
holds() {
  grep -qF -- "$2" "$1" || fail_with "$1" "$1 lacks: $2"
}

# Fails unless the output $1 of the main example shows its swallowtail on the 15x15 grid.
holds_swallowtail() {
  holds "$1" 7.93108547
}
