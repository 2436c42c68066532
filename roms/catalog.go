package roms

// A release is a build of the Chloe's firmware, by the SHA-256 of its parts.
type release struct{ name, rom, dos, sys string }

const (
	dos2022 = "8b4cf84a6916dcc2d29e89483a63ded05403368052e2150a46298aa40c87ae88"
	dos2024 = "e1fa356791d89263ca024ed44a306657677c5ce86bf07f39ecc77d8f55fc4c7f"
	sys2022 = "6cd17d384ef73fd653074dd4b738e2d0af6dd1baca2a5bb8f91971e7bd4757f8"
)

// upstream is the build in the archive at UpstreamURL.
var upstream = release{"SE Basic IV 4.2.0", "dded03587ecfcb2461f1834122fe2c50736fd1d4d19901bce0712a1c2670079c", dos2024, sys2022}

var releases = []release{
	upstream,
	{"SE Basic IV 4.2-b10", "9525ea5c6462872c7f5b4184d0e41506b0d6a9a108781cb17229b8ece1042ec0", dos2022, sys2022},
	{"SE Basic IV 4.2-b9", "b564fff943c71f55f10a60294669351d4b48b22648fca6e989aa5475a59e5adc", dos2022, sys2022},
}

// A bank is a known 16K ROM, and the name of its file in a Store.
type bank struct{ file, sha256 string }

// A knownSet is the ROMs that a machine was sold with.
type knownSet struct {
	model, name string
	banks       []bank
}

var (
	openSE     = bank{"opense.rom", "7038f98c22105a03d8416f213fab0b53a248405bbb7e351366f0a7158cae4815"}
	openSEStub = bank{"opense-stub.rom", "703fc41428b3426cca5d5be5e0a1571f5a15d6923cc6018ed82d5d18bc7e0b0d"}
	trdos503   = bank{trdosFile, "9ee624153f6ff198267fa57dd7568933a36e2003fbe9dd17799b6d21652a37bb"}
	sinclair0  = bank{"128-0.rom", "3ba308f23b9471d13d9ba30c23030059a9ce5d4b317b85b86274b132651d1425"}
	sinclair1  = bank{"128-1.rom", "8d93c3342321e9d1e51d60afcd7d15f6a7afd978c231b43435a7c0757c60b9a3"}
)

// trdosFile holds any version of TR-DOS: there are too many to list.
const trdosFile = "trdos.rom"

// knownSets is in order of preference within a model.
var knownSets = []knownSet{
	{"48k", "Sinclair 48K", []bank{{"48.rom", "d55daa439b673b0e3f5897f99ac37ecb45f974d1862b4dadb85dec34af99cb42"}}},
	{"128k", "Sinclair 128K", []bank{sinclair0, sinclair1}},
	{"128k", "Amstrad +2", []bank{
		{"plus2-0.rom", "51dc881d1d3e8242972390224e7cfd8650987d9a620e086aca9dfdf6988fcbf1"},
		{"plus2-1.rom", "ae6d95f1e6d16c3d1c947b77e6087952f3204b7930c6cadae3769289a1f5a1b9"},
	}},
	{"plus3", "Amstrad +3 4.0", []bank{
		{"plus3-0.rom", "841d54545c743a7202fb9b068534ed906a08cc657a19955ae20a8de5af8ab185"},
		{"plus3-1.rom", "6d6ccab28f255b01c8cd89ceab9e7b60247f4610471118092f290f6c7768b7e3"},
		{"plus3-2.rom", "c5590212a269117657ce611acbac582e41e9db87dc78db480da2615e413b2da6"},
		{"plus3-3.rom", "8ec5cb9fd7ec24a041800314bb5a2c99be02f7e50745194eb649ed6d9085bd1f"},
	}},
	{"plus3", "Amstrad +3 4.1", []bank{
		{"plus3-41-0.rom", "5a15b395a60f6cae87c80d560265d7f5ce3bf99f5ee8c57598d32918c106696d"},
		{"plus3-41-1.rom", "32e44e9c622a8e50f1c46e88a1008df7c7583244c3d3736c9d5e406b98c8ff04"},
		{"plus3-41-2.rom", "aa92f4e0c8ef1f324b9d565009d1f1b37079057ebc97c39a6def33209e29499e"},
		{"plus3-41-3.rom", "4ded16ccbcaf8043ed9acec49556dd04e79910d2e32e4bda6e5f4dbbd8c25a09"},
	}},
	{"pentagon", "Pentagon 128", []bank{
		{"pentagon-0.rom", "633343620691a592c706d18c927fd539b7069a5d0fb7011bcd3bfc94be418681"},
		sinclair1,
	}},
	// The Pentagon's ROMs are Sinclair's with TR-DOS added to the menu.
	{"pentagon", "Sinclair 128K", []bank{sinclair0, sinclair1}},
	{"tc2048", "Timex TC2048", []bank{{"tc2048.rom", "8375dc559f35e3584b1141ed1eb50a87c2aba85e560fc7ff5b467c0520dffaf6"}}},
	{"se", "SE Basic IV 4.1.0", []bank{
		{"se-410-0.rom", "9061a7867928c9cb0ec020362060faf4231c11b0170ba1378dc0b0fdbd9a9c55"},
		{"se-410-1.rom", "500da6b8e650111c1249a665e125f27294aa8d41904fdd16d74b77694e9557ef"},
	}},
	{"se", "SE Basic IV 4.0.7", []bank{
		{"se-407-0.rom", "aaa90b516ef70e839ddd4e07fca647f765448dfbec3c5c25c912509ba59cc259"},
		{"se-407-1.rom", "55e8c6c16be9bbe3f8933d550d79d387e4dd8cec00d9bb7e91bd9909940ef5d9"},
	}},
}

// A model is a machine other than the Chloe.
type model struct {
	name  string
	banks int
	beta  bool // it has a Beta 128 disk interface built in
}

var models = []model{
	{name: "se", banks: 2},
	{name: "48k", banks: 1},
	{name: "128k", banks: 2},
	{name: "plus3", banks: 4},
	{name: "pentagon", banks: 2, beta: true},
	{name: "tc2048", banks: 1},
}
