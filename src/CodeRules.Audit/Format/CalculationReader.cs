using CodeRules.Log;

namespace CodeRules.Audit;

/// <summary>What every kind of entry has.</summary>
internal readonly record struct Setting(Clause? Clause, string? Scope, string? Reference, string? Description, Evidence Evidence);

/// <summary>Rebuilds one calculation from a trace. A field that only CodeRules writes may be absent.</summary>
internal sealed class CalculationReader(Field calculation)
{
    private readonly Dictionary<string, ValueEntry> _names = [];
    private readonly Clause[] _sections =
    [
        .. calculation["sections"].Items.Select(
            section => new Clause(section["number"].Text, section["title"].Text, EvidenceOf(section)) { Inner = section["inner"].TextOrNull }),
    ];

    public static Calculation Read(ReadOnlyMemory<byte> json, int index) =>
        Within(TraceFile.PlaceOf(index), () => TraceFile.Parse(json, root => new CalculationReader(root).Read()));

    /// <summary>Null if it cannot be read and its audit has already said why.</summary>
    public static Calculation? ReadAudited(TraceFile file, int index, CalculationAudit audit)
    {
        try
        {
            return Read(file.Calculations[index], index);
        }
        catch (TraceException) when (audit.Findings.Count > 0)
        {
            return null;
        }
    }

    public static Link LinkOf(Field link) => new(link["from"].Text, link["value"].Text, link["factor"].NumberOrNull ?? 1);

    private static T Within<T>(string place, Func<T> read)
    {
        try
        {
            return read();
        }
        catch (TraceException error)
        {
            throw TraceFile.Within(place, error);
        }
    }

    private static Evidence EvidenceOf(Field json) => json["evidence"].Items.Aggregate(Evidence.None, (all, one) => all | one.Word<Evidence>());

    private static CheckInfo CheckOf(string id, Field about) => new(id, about["title"].TextOrNull ?? id)
    {
        Summary = about["summary"].TextOrNull ?? "", Standard = about["standard"].TextOrNull ?? "", Edition = about["edition"].TextOrNull ?? "",
        Standing = about["standing"].Word<Standing>(), Sources = about["sources"].Texts, Range = about["range"].Texts,
        NotCovered = about["not_covered"].Texts, MainResults = about["main_results"].Texts,
    };

    private static PluginInfo PluginOf(Field plugin)
    {
        var hash = plugin["sha256"].TextOrNull ?? "";
        return new(plugin["id"].Text, plugin["version"].TextOrNull ?? "", () => hash);
    }

    private Calculation Read()
    {
        Entry?[] entries =
            [.. Required("entries").Items.Select((entry, i) => Within($"entry {i + 1}", () => ReadEntry(entry)))];
        var asides = calculation["asides"].Items.ToLookup(aside => aside["before"].IndexBelow(entries.Length + 1), ReadAside);
        Message[] errors =
            [.. calculation["errors"].Items.Select(error => new Message(Severity.Error, error["text"].Text) { Input = error["input"].TextOrNull })];
        var unexplained = Required("status").Word<Status>() == Status.Invalid && errors.Length == 0;
        return new(
            calculation["id"].Text,
            CheckOf(calculation["check"].Text, calculation["about"]),
            calculation["annex"].TextOrNull is { } code ? new(code, calculation["annex_document"].TextOrNull ?? "") : null,
            [.. calculation["plugins"].Items.Select(PluginOf)],
            [.. entries.SelectMany((entry, i) => asides[i].Append(entry)).OfType<Entry>(), .. asides[entries.Length]],
            unexplained ? [new(Severity.Error, "The trace does not say why the case is invalid.")] : errors);
    }

    private Field Required(string name) => calculation[name] is { Exists: true } field ? field : throw new TraceException($"'{name}' is missing");

    private Setting SettingOf(Field json)
    {
        var section = json["section"] is { Exists: true } number ? _sections[number.IndexBelow(_sections.Length)] : null;
        var reference = json["reference"].TextOrNull ?? (section is null ? json["clause"].TextOrNull : null);
        return new(section, json["scope"].TextOrNull, reference, json["description"].TextOrNull, EvidenceOf(json));
    }

    private Formula FormulaOf(Field json) => FormulaJson.Read(json["formula"], _names.GetValueOrDefault);

    /// <summary>Null for a <see cref="StandIn"/>: the part itself says what it repeats.</summary>
    private Entry? ReadEntry(Field json)
    {
        var kind = json["kind"].Text;
        if (kind is "condition" or "limit" or "requirement" or "verification")
        {
            return json["for_part"].Exists ? null : ReadTest(kind, json, SettingOf(json));
        }

        var entry = ReadValue(kind, json, SettingOf(json));
        return _names.TryAdd(entry.Name, entry) ? entry : throw new TraceException($"{Names.Quote(entry.Name)} is defined twice");
    }

    private ValueEntry ReadValue(string kind, Field json, Setting at)
    {
        var (name, stated) = (json["name"].Text is [_, ..] text ? text : throw new TraceException("'name' is empty"), json["unit"].UnitOrNull ?? Unit.One);
        var (symbol, value, unit) = (json["symbol"].TextOrNull!, json["value"].DatumIn(stated), json["display"].UnitOrNull ?? stated);
        unit = unit.Dimension == stated.Dimension ? unit : stated;
        return kind switch
        {
            "input" => new InputEntry
            {
                Name = name, Symbol = symbol, Value = value, Unit = unit, Input = json["input"].TextOrNull ?? name, List = json["list"].TextOrNull,
                Origin = json["origin"].Word(Origin.User), Source = json["source"].TextOrNull,
                Link = json["link"] is { Exists: true } link ? LinkOf(link) : null,
                Clause = at.Clause, Scope = at.Scope, Reference = at.Reference, Description = at.Description, Evidence = at.Evidence,
            },
            "parameter" => new ParameterEntry
            {
                Name = name, Symbol = symbol, Value = value, Unit = unit, Id = json["id"].TextOrNull ?? name,
                Origin = json["origin"].Word(Origin.User), Source = json["source"].TextOrNull ?? "",
                Clause = at.Clause, Scope = at.Scope, Reference = at.Reference, Description = at.Description, Evidence = at.Evidence,
            },
            "step" => new StepEntry
            {
                Name = name, Symbol = symbol, Value = value, Unit = unit, Formula = FormulaOf(json),
                Clause = at.Clause, Scope = at.Scope, Reference = at.Reference, Description = at.Description, Evidence = at.Evidence,
            },
            "lookup" => new LookupEntry
            {
                Name = name, Symbol = symbol, Value = value, Unit = unit,
                Part = json["part"] is { Exists: true } source ? PartJson.SourceOf(source) : null,
                Clause = at.Clause, Scope = at.Scope, Reference = at.Reference, Description = at.Description, Evidence = at.Evidence,
            },
            "solved" => new SolvedEntry
            {
                Name = name, Symbol = symbol, Value = value, Unit = unit, Method = json["method"].TextOrNull ?? "a method that is not stated",
                Clause = at.Clause, Scope = at.Scope, Reference = at.Reference, Description = at.Description, Evidence = at.Evidence,
            },
            _ => throw new TraceException($"{Names.Quote(kind)} is no kind of entry"),
        };
    }

    private TestEntry ReadTest(string kind, Field json, Setting at)
    {
        var (id, formula, holds) = (json["id"].TextOrNull ?? kind, FormulaOf(json), json["value"].Flag);
        return kind switch
        {
            "condition" => new ConditionEntry
            {
                Formula = formula, Holds = holds,
                Clause = at.Clause, Scope = at.Scope, Reference = at.Reference, Description = at.Description, Evidence = at.Evidence,
            },
            "limit" => new LimitEntry
            {
                Id = id, Formula = formula, Holds = holds, Advice = json["advice"].TextOrNull,
                Clause = at.Clause, Scope = at.Scope, Reference = at.Reference, Description = at.Description, Evidence = at.Evidence,
            },
            "requirement" => new RequirementEntry
            {
                Id = id, Formula = formula, Holds = holds,
                Clause = at.Clause, Scope = at.Scope, Reference = at.Reference, Description = at.Description, Evidence = at.Evidence,
            },
            _ => new VerificationEntry
            {
                Id = id, Formula = formula, Holds = holds, Utilisation = UtilisationOf(formula, json["utilisation"]),
                Clause = at.Clause, Scope = at.Scope, Reference = at.Reference, Description = at.Description, Evidence = at.Evidence,
            },
        };
    }

    private static double? UtilisationOf(Formula formula, Field recorded)
    {
        var comparison = formula is OperationFormula { Operator: Operator.And } both ? both.Operands[0] : formula;
        if (comparison is not OperationFormula { Operator: Operator.LessEqual or Operator.Less, Operands: [var demand, var resistance] })
        {
            throw new TraceException("a verification must compare a demand with a resistance");
        }

        var (asked, resisted) = (demand.Evaluate().SI, resistance.Evaluate().SI);
        return recorded.NumberOrNull ?? (resisted > 0 && double.IsFinite(asked / resisted) ? Math.Abs(asked / resisted) : null);
    }

    private static Calculation ReadPart(Field part) =>
        Within($"part {Names.Quote(part["id"].Text)}", () => new CalculationReader(part["calculation"]).Read());

    private Entry ReadAside(Field json)
    {
        var at = SettingOf(json);
        return json["kind"].Text switch
        {
            "not-checked" => new NotCheckedEntry
            {
                Id = json["id"].Text, Needs = json["needs"].Texts, IsGap = json["given"].Exists,
                Given = json["given"].Texts,
                Clause = at.Clause, Scope = at.Scope, Reference = at.Reference, Description = at.Description, Evidence = at.Evidence,
            },
            "note" => new NoteEntry
            {
                Text = json["text"].Text, Severity = json["severity"].Word<Severity>(),
                Clause = at.Clause, Scope = at.Scope, Reference = at.Reference, Description = at.Description, Evidence = at.Evidence,
            },
            "provision" => new ProvisionEntry
            {
                Id = json["id"].Text, Origin = json["origin"].Word(Origin.Recommended), Source = json["source"].TextOrNull,
                Clause = at.Clause, Scope = at.Scope, Reference = at.Reference, Description = at.Description, Evidence = at.Evidence,
            },
            "figure" => new FigureEntry
            {
                Figure = FigureJson.Read(json),
                Clause = at.Clause, Scope = at.Scope, Reference = at.Reference, Description = at.Description, Evidence = at.Evidence,
            },
            "table" => TableJson.Read(json, at),
            "part" => PartJson.Read(json, at, ReadPart(json)),
            var kind => throw new TraceException($"{Names.Quote(kind)} is no kind of aside"),
        };
    }
}
