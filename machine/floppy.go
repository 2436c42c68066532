package machine

// drives are the floppy controllers and their disks. Their State is saved with the machine.
type drives struct{ State drivesState }

type drivesState struct{}

var betaPorts, plus3DiskPorts []port

func (m *Machine) buildDrives()              {}
func (m *Machine) resetDrives()              {}
func (m *Machine) restoreDrives(*State)      {}
func (m *Machine) setPlus3Motor(int64, bool) {}
