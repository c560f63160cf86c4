# Sourced after java.sh by the scripts that need system packages.

# Installs the missing Debian packages as root; anywhere else it names them.
need_packages() {
  if ! command -v dpkg-query >/dev/null; then
    echo "Unless they are there, install what Debian calls: $*" >&2
    return
  fi
  missing=
  for package in "$@"; do
    # Newer releases add t64 to the names of some libraries.
    dpkg-query -W -f '${Status}\n' "$package" "${package}t64" 2>/dev/null | grep -q ' installed' ||
      missing="$missing $package"
  done
  [ -n "$missing" ] || return 0
  [ "$(id -u)" -eq 0 ] || fail "install the missing packages: sudo apt-get install$missing"
  apt-get update -qq
  DEBIAN_FRONTEND=noninteractive apt-get install -y -qq --no-install-recommends $missing
}
