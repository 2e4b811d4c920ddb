#!/bin/sh
# deb.sh BUILD PAGE: packs a finished build, whose prefix is /usr, and prints the package's path.
set -eu
build=$1 page=$2
stage=$build/debian/glyphgen
docs=$stage/usr/share/doc/glyphgen
version=$("$build/cli/glyphgen" --version | cut -d ' ' -f 2)
architecture=$(dpkg --print-architecture)

umask 022
rm -rf "$build/debian"
meson install -C "$build" --destdir "$stage" >&2
install -D -m 644 "$page" "$stage/usr/share/glyphgen/glyphgen.html"
gzip -9n "$stage/usr/share/man/man1/glyphgen.1"
# Debian's zsh looks here.
mv "$stage/usr/share/zsh/site-functions" "$stage/usr/share/zsh/vendor-completions"
mv "$docs/LICENSE" "$docs/copyright"
# The packages whose fonts and data are baked into the program.
for baked in unifont xfonts-wqy xfonts-base fonts-noto-cjk fonts-noto-core fonts-noto-mono \
    unicode-data locales; do
    cp "/usr/share/doc/$baked/copyright" "$docs/copyright.$baked"
done

# dpkg-shlibdeps wants to be in a source package.
touch "$build/debian/control"
depends=$(cd "$build" && dpkg-shlibdeps -O "$stage/usr/bin/glyphgen")

mkdir "$stage/DEBIAN"
cat >"$stage/DEBIAN/control" <<END
Package: glyphgen
Version: $version
Architecture: $architecture
Maintainer: The glyphgen authors
Installed-Size: $(du -sk "$stage/usr" | cut -f 1)
Depends: ${depends#*=}
Section: electronics
Priority: optional
Description: dot-matrix fonts and pictures for firmware
 Turns text and images into C arrays, assembler tables and ROM images for LED
 matrices, OLEDs and LCDs. Chinese fonts are built in.
 .
 /usr/share/glyphgen/glyphgen.html does the same in a browser, offline.
END
package=$build/glyphgen_${version}_$architecture.deb
dpkg-deb --root-owner-group --build "$stage" "$package" >&2
echo "$package"
