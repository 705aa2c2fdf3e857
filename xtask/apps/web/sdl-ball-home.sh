# Settings for a picture that stays: no random background, and the levels of $1 without their flickering bricks.
mkdir -p .config/sdl-ball/themes/still
printf '%s\n' fullscreen=0 resx=800 resy=600 showbg=0 lvltheme=still > .config/sdl-ball/settings.cfg
sed '/^\*\* Start/,$ s/B/1/g' "$1" > .config/sdl-ball/themes/still/levels.txt
