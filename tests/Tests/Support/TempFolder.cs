namespace WallPlatform.Tests;

internal sealed class TempFolder : IDisposable
{
    private readonly DirectoryInfo root = Directory.CreateTempSubdirectory("wall-test-");

    public string this[string name] => Path.Combine(root.FullName, name);

    public string Write(string name, string text)
    {
        File.WriteAllText(this[name], text);
        return this[name];
    }

    public void Dispose() => root.Delete(recursive: true);
}
