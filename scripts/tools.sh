# shellcheck shell=bash
# Installs the tools of the other scripts into .lab/. Source it from the top of the checkout.

python_tools="$PWD/.lab/tools/bin"

install_python_tools() {
	cmp -s scripts/requirements.txt .lab/tools/installed.txt && return
	echo "installing the Python tools into .lab/tools"
	python3 -m venv --clear .lab/tools
	"$python_tools/python" -m pip install --quiet -r scripts/requirements.txt
	cp scripts/requirements.txt .lab/tools/installed.txt
}

install_golangci_lint() {
	local version=2.15.0
	[[ $(.lab/bin/golangci-lint version 2>/dev/null) == *"$version"* ]] && return
	echo "building golangci-lint $version"
	GOBIN="$PWD/.lab/bin" go install "github.com/golangci/golangci-lint/v2/cmd/golangci-lint@v$version"
}

# Each release's api.export was written by this version. After changing it, record them again.
install_apidiff() {
	local version=v0.0.0-20261121134650-e1094eeca1b5
	[[ $(go version -m .lab/bin/apidiff 2>/dev/null) == *"$version"* ]] && return
	echo "building apidiff $version"
	GOBIN="$PWD/.lab/bin" go install "golang.org/x/exp/cmd/apidiff@$version"
}

# Node.js comes with the Python tools. Neither package has dependencies beyond its own
# binaries, so these two versions pin everything.
install_script_tools() {
	local packages=(typescript@7.0.2 @biomejs/biome@2.6.9)
	install_python_tools
	[[ $(cat .lab/node/installed.txt 2>/dev/null) == "${packages[*]}" ]] && return
	echo "installing ${packages[*]} into .lab/node"
	rm -rf .lab/node
	PATH="$python_tools:$PATH" npm install --prefix .lab/node --ignore-scripts --no-audit --no-fund --loglevel=error "${packages[@]}"
	echo "${packages[*]}" >.lab/node/installed.txt
}

# Runs one of the tools of install_script_tools in the report's folder, which has their settings.
script_tool() (
	PATH="$PWD/.lab/node/node_modules/.bin:$python_tools:$PATH"
	cd lsnd/internal/output/page && "$@"
)

# LINERLAB_CHROMIUM names a browser that is not on the PATH as chromium.
install_chromium() {
	command -v "${LINERLAB_CHROMIUM:-chromium}" >/dev/null && return
	if [ -n "${LINERLAB_CHROMIUM:-}" ] || ! command -v apt-get >/dev/null; then
		echo "the browser tests need Chromium or Chrome: install one, and set LINERLAB_CHROMIUM to its path" >&2
		return 1
	fi
	install_from_debian chromium fonts-liberation
}

# The tests read what they have printed with it.
install_pdftotext() { install_command pdftotext poppler-utils; }

install_pdflatex() { install_command pdflatex texlive-latex-base; }

# Takes a command, and the Debian package that has it.
install_command() {
	command -v "$1" >/dev/null && return
	if ! command -v apt-get >/dev/null; then
		echo "the tests need $1: install it, as Debian's package $2 has it" >&2
		return 1
	fi
	install_from_debian "$2"
}

install_from_debian() {
	echo "installing Debian's $*"
	local apt=(env DEBIAN_FRONTEND=noninteractive apt-get -qq)
	[ "$(id -u)" = 0 ] || apt=(sudo "${apt[@]}")
	"${apt[@]}" update
	"${apt[@]}" install -y --no-install-recommends "$@"
}
