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
