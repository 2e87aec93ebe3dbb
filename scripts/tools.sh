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
