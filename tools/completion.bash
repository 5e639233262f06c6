# Bash completion for steamtab. Commands, flags and names all come from the program itself.
_steamtab() {
    local program=$1 word=$2 previous=$3 command=${COMP_WORDS[1]} choices=
    _steamtab_list() { "$program" list "$1" | cut -d ' ' -f 1; }
    if ((COMP_CWORD == 1)); then
        choices="--help --version $("$program" --help | sed -n '/^Usage/,$s/^  \([a-z]*\) .*/\1/p')"
    elif [[ $word == -* ]]; then
        choices=$("$program" "$command" --help 2>/dev/null | grep -oE -- '(--[a-z-]+|-[of]\b)')
    else
        case $previous in
        --model) choices=$(_steamtab_list models) ;;
        --style) choices=$(_steamtab_list styles) ;;
        --units) choices=$(_steamtab_list systems) ;;
        --language) choices=$(_steamtab_list languages) ;;
        --paper) choices=$(_steamtab_list papers) ;;
        -f) choices="$(_steamtab_list formats) json" ;;
        book | diff | init) choices=$(_steamtab_list books) ;;
        table) choices=$(_steamtab_list kinds) ;;
        constants | check) choices=$(_steamtab_list models) ;;
        chart) choices=$(_steamtab_list charts) ;;
        list) choices=$("$program" list --help | sed -n 's/^Usage: steamtab list //p' | tr '|' ' ') ;;
        esac
    fi
    mapfile -t COMPREPLY < <(compgen -W "$choices" -- "$word" | sort -u)
}
complete -o default -F _steamtab steamtab
