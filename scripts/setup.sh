# Sourced by the other scripts: installs what is missing on Debian or Ubuntu.
root=$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)
export QT_QPA_PLATFORM=${QT_QPA_PLATFORM:-offscreen}
# Only the system's Python sees QGIS; the python3 first on PATH may be another.
system_python=/usr/bin/python3

as_root() {
    if [ "$(id -u)" = 0 ]; then "$@"; else sudo "$@"; fi
}

need_packages() {
    local package missing=()
    for package in "$@"; do
        dpkg-query -W -f '${Status}' "$package" 2>/dev/null | grep -q 'ok installed' ||
            missing+=("$package")
    done
    [ ${#missing[@]} = 0 ] && return
    echo "Installing ${missing[*]}"
    as_root apt-get update -qq
    as_root env DEBIAN_FRONTEND=noninteractive \
        apt-get install -y -qq --no-install-recommends "${missing[@]}" >/dev/null
}

need_qgis() {
    need_packages qgis python3-qgis qgis-providers python3-numpy python3-pyproj python3-gdal \
        proj-data fonts-dejavu-core "$@"
}
