; Puts the glowdot command on the PATH. NSIS cuts long strings short, so PowerShell makes the change.
!include WinMessages.nsh

!macro changePath action
  nsExec::Exec '"$SYSDIR\WindowsPowerShell\v1.0\powershell.exe" -NoProfile -NonInteractive -ExecutionPolicy Bypass -File "$INSTDIR\resources\path.ps1" ${action} "$INSTDIR\bin"'
  Pop $0
  SendMessage ${HWND_BROADCAST} ${WM_SETTINGCHANGE} 0 "STR:Environment" /TIMEOUT=5000
!macroend

!macro customInstall
  !insertmacro changePath add
!macroend

!macro customUnInstall
  !insertmacro changePath remove
!macroend
