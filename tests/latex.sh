#!/bin/sh
# Compiles both forms of the LaTeX report with pdflatex, and fails on an error, a missing label or
# anything that runs into the margin. Usage: tests/latex.sh PATH/TO/necklace
set -eu
necklace=${1:?usage: $0 PATH/TO/necklace}
work=$(mktemp -d)
trap 'rm -rf "$work"' EXIT

# compile NAME
compile() {
    if ! (cd "$work" && pdflatex -no-shell-escape -halt-on-error -interaction=batchmode "$1.tex") \
        >/dev/null || grep 'Overfull\|Missing character' "$work/$1.log"; then
        grep -A 4 '^!' "$work/$1.log" >&2 || true
        echo "$1.tex does not compile cleanly" >&2
        exit 1
    fi
}

# paper NAME CLASS PREAMBLE BODY
paper() {
    printf '%s\n' "\\documentclass$2 $3 \\begin{document} $4 \\end{document}" >"$work/$1.tex"
    compile "$1"
}

# Every kind of claim, with a picture of 48 pearls, a long table and a j of many digits.
cp -R "$(dirname "$0")/../certs" "$work/certs"
"$necklace" compare --p 47 --l 5 cm:-3 cm:-27 --cert "$work/more" >/dev/null
"$necklace" count --p 13 --q 101 --fibres --cert "$work/more" >/dev/null
"$necklace" compute --p 3 j:1881676372353657772546716040595286755374526969564086046771752979408747839389035848503574932330474605682071669907910837734241561/8 --cert "$work/more" >/dev/null
"$necklace" archive "$work/certs" "$work/more" --out "$work/all" >/dev/null

"$necklace" report "$work/all" --format latex --standalone \
    --title '\undefined{ $x^2_1 & 100% #1 ~ <é|ℓ> ^^5c' >"$work/whole.tex"
compile whole

"$necklace" report "$work/all" --format latex >"$work/fragment.tex"
paper article '{article}' '\usepackage{amssymb,tikz}' '\input{fragment}'

# labels NAME LABEL=NUMBER...
labels() {
    name=$1
    shift
    for pair; do
        grep -qF "\\newlabel{${pair%=*}}{{${pair#*=}}" "$work/$name.aux" ||
            { echo "$name.tex lacks the label $pair" >&2; exit 1; }
    done
}
labels article thm:necklaces-classification=1 thm:necklaces-theorem=2 thm:necklaces-necklaces-2=7 \
    tab:necklaces-classification=1 tab:necklaces-theorem=2 tab:necklaces-counts=3
paper amsart '{amsart}' '\usepackage{amssymb,tikz}' '\input{fragment}'
labels amsart thm:necklaces-theorem=2 tab:necklaces-counts=3

# Theorems and tables go on from the paper's own, with or without an environment for corollaries.
paper own '{amsart}' '\usepackage{amssymb,tikz} \newtheorem{thm}{Satz}[section]' \
    '\section{A} \begin{thm} B \end{thm} \begin{table}[h] \caption{C} \end{table} \input{fragment}'
labels own thm:necklaces-classification=1.2 thm:necklaces-theorem=1.3 tab:necklaces-classification=2
paper corollary '{article}' \
    '\usepackage{amssymb,tikz} \newtheorem{theorem}{Theorem} \newtheorem{cor}{Corollary}[theorem]' \
    '\input{fragment}'
labels corollary thm:necklaces-theorem=1.1 thm:necklaces-counts=2
paper colon '{article}' \
    '\usepackage{amssymb,tikz} \usepackage[english]{babel} \useshorthands{:} \defineshorthand{:}{\string:}' \
    '\input{fragment}'
labels colon thm:necklaces-theorem=2

# Parts can be used twice, in a narrow column, and with no package at all.
"$necklace" report "$work/certs" --format latex --only classification,theorem,counts,pictures \
    >"$work/parts.tex"
paper columns '[twocolumn]{amsart}' '\usepackage{tikz}' '\input{parts} \input{parts}'
paper bare '{article}' '' '\input{parts}'

# A table of a thousand curves, of which few have a point, fits on a page.
{
    printf '%s\n' 'label,ainvs' '27a3,"[0,0,1,0,0]"' '$x_1$ 100% é,"[1,-1,0,-2,-1]"' ',"[0,0,1,-2174420,1234136692]"'
    seq 997 | sed 's/.*/row&,"[1,0,1,&,7&]"/'
} >"$work/table.csv"
"$necklace" scan --p 5..50 "$work/table.csv" --cert "$work/scan" >/dev/null 2>&1
"$necklace" report "$work/scan" --format latex --standalone >"$work/table.tex"
compile table
grep -q '(1 page,' "$work/table.log"

# The widest tables of intersection numbers, one that is empty, and a formula of many lines.
for what in 3 5 7 3167 15073 '5 cm:-1003 cm:-1007' '5 --discriminants 3..100'; do
    "$necklace" intersect --format latex --p $what
done >"$work/numbers.tex"
paper intersections '{article}' '' '\sloppy \input{numbers}'

# Lists of points that run over pages, over a larger field, and a table of primes.
for what in '23 --q 199' '5 --q 2^7' '5 --l 2..50'; do
    "$necklace" points --format latex --p $what
done >"$work/lists.tex"
paper points '{article}' '' '\input{lists}'

# The paper's table, a long one, one of large numbers, a formula and two lists of fibres.
for what in '5..50 --l 5..50' '3..300 --q 2..40' '999983 --l 1000000..1000200' '13 --q 47' \
    '5 --q 101 --fibres' '5 --q 2^7 --fibres'; do
    "$necklace" count --format latex --p $what
done >"$work/tables.tex"
for class in article amsart; do
    paper counts "{$class}" '' '\input{tables}'
    labels counts tab:necklaces-count=1
done
echo "the LaTeX reports compile"
