namespace CodeRules.Hosting;

/// <summary>A test with a plugin folder of its own.</summary>
public abstract class PluginTest : IDisposable
{
    protected string Root { get; } = Directory.CreateTempSubdirectory("coderules").FullName;

    protected string Folder => Path.Combine(Root, "data", "plugins");

    public void Dispose()
    {
        // Windows keeps a loaded assembly locked until the process ends.
        if (!OperatingSystem.IsWindows())
        {
            Directory.Delete(Root, recursive: true);
        }

        GC.SuppressFinalize(this);
    }

    protected static double FactorOf(Calculation calculation)
    {
        Assert.Empty(calculation.Errors);
        return Math.Round(calculation.Find("y")!.Value.SI / calculation.Find("x")!.Value.SI, 9);
    }

    protected static string ErrorOf(Calculation calculation)
    {
        Assert.Equal(Status.Invalid, calculation.Status);
        return Assert.Single(calculation.Errors).Text;
    }

    protected Engine Load() => new EngineBuilder().AddPluginsFrom(Folder).Build();

    private protected Engine Load(params Stranger[] plugins)
    {
        foreach (var plugin in plugins)
        {
            Put($"{plugin.Id}/{plugin.Version}", plugin.Files);
        }

        return Load();
    }

    private protected void Put(string below, params Dll[] files)
    {
        var folder = Directory.CreateDirectory(Path.Combine(Folder, below)).FullName;
        foreach (var file in files)
        {
            File.WriteAllBytes(Path.Combine(folder, file.FileName), file.Bytes);
        }
    }
}
