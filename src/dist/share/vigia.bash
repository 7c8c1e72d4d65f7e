# shellcheck shell=bash disable=SC1090
# Completion for Bash and Zsh. Copy it to /etc/bash_completion.d/vigia, or source it from your shell's start-up file.
source <(vigia completion)
