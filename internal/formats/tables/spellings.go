package tables

import "slices"

// Headers that several tables share.
const (
	roomHeaders = "room, rooms, ruang, ruangan, bilik, ruang kuliah, ruang kelas, bilik kuliah, classroom, venue, dewan, bilik/dewan, " +
		"no ruang, nomor ruang, no ruangan, no bilik, room no, room number"
	roomCodes    = "kode ruang, kode ruangan, kd ruang, id ruang, kod bilik, room code, room id"
	roomTitles   = "nama ruang, nama ruangan, nama bilik, room name"
	typeHeaders  = "room type, room types, jenis ruang, jenis ruangan, tipe ruang, tipe ruangan, jenis bilik"
	codeHeaders  = "kode mk, kode matkul, kode makul, kode mata kuliah, kd mk, kodemk, kod kursus, kod subjek, kod mata pelajaran, course code, subject code, module code, course id, course no, sandi mk"
	titleHeaders = "nama mk, nama matkul, nama makul, nama mata kuliah, nama kursus, nama subjek, tajuk kursus, course title, course name, subject name, subject title, module name, title"
	courseWords  = "course, courses, mata kuliah, matkul, makul, mk, kursus, subjek, subject, module, mata pelajaran"
	teachers     = "lecturer, lecturers, dosen, dosen pengampu, dosen pengajar, dosen pengasuh, dosen pembina, pengajar, pengampu, pensyarah, tenaga pengajar, " +
		"instructor, instructors, teacher, teachers, nama dosen, nama dosen pengampu, nama pengajar, nama pengampu, nama pensyarah, lecturer name, instructor name"
	teacherCodes = "kode dosen, kd dosen, id dosen, kod pensyarah, lecturer code, lecturer id, inisial"
	headCounts   = "peserta, pst, jumlah peserta, jml peserta, jumlah mahasiswa, jml mahasiswa, jumlah mhs, jml mhs, jlh mhs, bil pelajar, bilangan pelajar, " +
		"jumlah pelajar, enrolment, enrollment, enrolled, no of students, number of students, student count, class size, head count"
	headCountWords = "mahasiswa, mhs, pelajar, student, size, kuota, quota, kapasitas, kapasiti, capacity, jumlah"
	sectionHeaders = "seksyen, seksi, sec, sect, kelas paralel, paralel"
	sectionWords   = "kelas, kls, kumpulan, class, rombel, kelompok, nama kelas, kode kelas, golongan"
	partHeaders    = "bagian, bahagian, komponen, component"
)

func clockColumns() []column {
	return []column{
		{colDay, "days, hari, weekday, nama hari, hari kuliah", ""},
		{colStart, "start time, starts, begin, from, mulai, mula, jam mulai, waktu mulai, masa mula, waktu mula, jam awal, jam masuk, dari", ""},
		{colEnd, "end time, ends, finish, to, until, selesai, tamat, jam selesai, waktu selesai, masa tamat, waktu tamat, akhir, jam akhir, berakhir, jam keluar, sampai, hingga", ""},
		{colTime, "", "time, times, waktu, masa, pukul, jam, jam kuliah, waktu kuliah, hours, slot waktu, slot masa, time slot, hari/jam, hari/waktu, hari/masa, day/time"},
	}
}

func limitColumns() []column {
	return []column{
		{colAvailable, "availability, tersedia, bersedia, ketersediaan, kesediaan, waktu tersedia, hari tersedia, bisa, bisa mengajar, lapang, masa lapang", ""},
		{colUnavailable, "not available, unavailability, tidak tersedia, tidak bersedia, tidak bisa, tidak bisa mengajar, tidak dapat, berhalangan, halangan, tidak lapang, tidak boleh, sibuk, busy", ""},
	}
}

func wishColumn() column {
	return column{colPreferred, "preference, preferences, preferred times, preferensi, diutamakan, disukai, keinginan, waktu pilihan, masa pilihan", ""}
}

func weekSchema() *schema {
	return &schema{
		name: weekTable, required: true,
		titles: "waktu, masa, minggu, pekan, jam, sesi, slot, slots, time, times, timeslots, period, periods, hari",
		columns: append(clockColumns(),
			column{colMinutes, "menit, minit, min, mins, period length, menit per sks", "durasi, duration, tempoh"},
			column{colLabel, "", ""},
			column{colBreak, "istirahat, rehat, jam istirahat, waktu istirahat, waktu rehat, masa rehat", ""}),
		needs:    [][]field{{colDay}, {colStart, colTime}, {colEnd, colTime}},
		evidence: []field{colStart, colEnd, colTime},
	}
}

func roomsSchema() *schema {
	return &schema{
		name: roomsTable, required: true,
		titles: "room, ruang, ruangan, bilik, classrooms, venue, venues, dewan",
		columns: append([]column{
			{colRoom, roomHeaders, ""},
			{colCapacity, "kapasitas, kapasiti, seats, daya tampung, muatan, kursi, jumlah kursi, bil kerusi, tempat duduk, kapasitas ruang, kapasitas ruangan, kapasitas kuliah, kapasiti bilik, room capacity", "kap, cap, size, kuota"},
			{colType, typeHeaders, "types, jenis, tipe, kategori"},
			{colBuilding, "gedung, bangunan, blok, block", ""},
			{colCode, roomCodes, "kode, kod"},
			{colName, roomTitles, "nama, kelas, tempat"},
		}, limitColumns()...),
		needs:    [][]field{{colRoom, colCode, colName}},
		evidence: []field{colCapacity, colAvailable, colUnavailable},
	}
}

func coursesSchema() *schema {
	return &schema{
		name: coursesTable, required: true,
		titles: courseWords + ", subjects, modules, classes",
		columns: []column{
			{colCourse, codeHeaders, "kode, kod, code, " + courseWords},
			{colSection, sectionHeaders, sectionWords},
			{colPart, partHeaders, ""},
			{colName, titleHeaders, courseWords + ", nama"},
			{colLecturers, teachers + ", tim dosen, tim pengajar, dosen utama, dosen pendamping, dosen anggota", teacherCodes},
			{colGroups, "group, student group, student groups, cohort, kohort, kumpulan pelajar, kelompok mahasiswa, grup", ""},
			{colStudents, headCounts, headCountWords},
			{colMeetings, "meeting", ""},
			{colRoomType, typeHeaders, ""},
			{colRooms, roomHeaders + ", allowed rooms", roomCodes + ", " + roomTitles},
			{colNoRoom, "roomless, tanpa ruang, tanpa bilik", ""},
			{colFixed, "tetap, jadwal tetap, waktu tetap, masa tetap", ""},
			{colTags, "tag", ""},
			{colCredits, "sks, kredit, credit, jam kredit, credit hours, credit hour, bobot sks, sks mk, unit kredit", "bobot, unit, units"},
			{colTotal, "total sks, sks total, jumlah sks, jml sks, sks jumlah, sks jml, jumlah kredit, kredit jumlah, credits total", ""},
			{colTheory, "sks teori, sks t, sks kuliah, sks k, sks tatap muka, kredit teori, kredit kuliah, lecture credits, credits lecture, credits theory", "teori, theory, kuliah, t, k"},
			{colPracticum, "sks praktikum, sks praktik, sks praktek, sks prak, sks p, sks pr, sks lab, kredit amali, kredit praktikal, kredit makmal, lab credits, practical credits, credits lab, credits practical", "praktikum, praktik, praktek, amali, p"},
			{colSemester, "smt, sem, smstr, semester ke", ""},
			{colYear, "", "tingkat, tahun pengajian, year of study, angkatan, year, tahun"},
			{colProgramme, "prodi, program studi, nama prodi, program, study programme, study program, program pengajian, progdi", "kode prodi, kod program, jurusan"},
			{colKind, "", "jenis, tipe, type"},
		},
		needs:    [][]field{{colCourse, colName}, {colMeetings, colCredits, colTotal, colTheory, colPracticum}},
		evidence: []field{colMeetings, colCredits, colTotal, colTheory, colPracticum, colStudents, colSemester},
	}
}

func lecturersSchema() *schema {
	return &schema{
		name: lecturersTable, titles: "lecturer, dosen, pensyarah, pengajar, pengampu, instructors, teachers",
		columns: append([]column{
			{colLecturer, teachers, "name, nama, nama lengkap"},
			{colCode, "", teacherCodes + ", kode, kod"},
			wishColumn(),
		}, limitColumns()...),
		needs:    [][]field{{colLecturer, colCode}},
		evidence: []field{colAvailable, colUnavailable, colPreferred},
	}
}

func groupsSchema() *schema {
	return &schema{
		name: groupsTable, titles: "group, kelompok, kumpulan, rombel, grup, cohorts",
		columns: append([]column{
			{colGroup, "groups, student group, cohort, grup", "kelompok, kumpulan, rombel, kelas, name, nama"},
			{colStudents, headCounts, headCountWords},
			{colPartOf, "parent, bagian dari, bahagian dari, sebahagian daripada, induk", ""},
			wishColumn(),
		}, limitColumns()...),
		needs:    [][]field{{colGroup}},
		evidence: []field{colStudents, colAvailable, colUnavailable, colPreferred},
	}
}

func rulesSchema() *schema {
	return &schema{
		name: rulesTable, titles: "rule, aturan, peraturan, constraints, batasan, kekangan",
		columns: []column{
			{colRule, "rules, aturan, peraturan, constraint, batasan, kekangan", ""},
			{colFor, "untuk, bagi, applies to", ""},
			{colWhen, "kapan, bila, waktu, masa, times, time", ""},
			{colValue, "nilai", ""},
			{colWeight, "bobot, pemberat, wajaran, cost", ""},
			{colPriority, "prioritas, keutamaan", ""},
			{colLabel, "", "keterangan, catatan, description"},
		},
		needs:    [][]field{{colRule}},
		evidence: []field{colWhen, colValue, colWeight, colPriority},
	}
}

func timetableSchema() *schema {
	return &schema{
		name: timetableTable, titles: "jadwal, jadual, jadual waktu, jadwal kuliah, schedule, meetings, list, daftar, senarai",
		columns: slices.Concat(clockColumns(), []column{
			{colCourse, codeHeaders, "kode, kod, code, " + courseWords},
			{colSection, sectionHeaders, sectionWords},
			{colPart, partHeaders, ""},
			{colName, titleHeaders, courseWords + ", nama"},
			{colRoom, roomHeaders, roomCodes + ", " + roomTitles + ", tempat, lokasi, location, kelas"},
			{colLecturers, teachers, ""},
			{colGroups, "group, kelompok mahasiswa, kumpulan pelajar", "kelompok, kumpulan"},
		}),
		needs:    [][]field{{colCourse, colName}, {colStart, colTime}, {colEnd, colTime}, {colRoom, colSection}},
		evidence: []field{colStart, colEnd, colTime},
	}
}
