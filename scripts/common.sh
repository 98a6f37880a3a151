# Shared by the scripts in this folder, which source it.

root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
jar=$root/target/retrograde.jar

fail() {
  echo "$1" >&2
  exit 2
}

has() {
  command -v "$1" >/dev/null 2>&1
}

has java || fail "Java is missing. Install a JDK, version 17 or newer."

need_maven() {
  has mvn || fail "Maven is missing. Install Apache Maven 3.8 or newer."
}

# Builds the jar unless it is newer than everything that goes into it.
build_if_stale() {
  if [ -f "$jar" ] && [ -z "$(cd "$root" && find pom.xml src/main templates db exercises -newer "$jar" -print -quit)" ]; then
    return
  fi
  need_maven
  echo "Building Retrograde. The first build downloads its libraries and takes a few minutes." >&2
  (cd "$root" && mvn -B -q -Dmaven.test.skip=true clean package >&2)
}
